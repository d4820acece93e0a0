package org.graphbase.trees.gray;

/** The edge that leaves a tree and the edge that enters it, packed in a long. */
final class Change {
  /** No change. No edge has the number 0. */
  static final long NONE = 0;

  private Change() {}

  static long of(int out, int in) {
    return (long) out << Integer.SIZE | in;
  }

  static int out(long change) {
    return (int) (change >>> Integer.SIZE);
  }

  static int in(long change) {
    return (int) change;
  }
}
