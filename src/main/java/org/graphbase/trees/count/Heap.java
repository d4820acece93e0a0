package org.graphbase.trees.count;

import org.graphbase.support.Memory;

/** What the heap can hold of a count's arrays. */
final class Heap {
  /** A collector cannot fill the whole heap with arrays that live long. */
  private static final double HEADROOM = 1.5;

  /** Less is not worth a look at the heap, which a graph of many small pieces would pay for. */
  private static final int TRIFLE = 1 << 20;

  private Heap() {}

  /** Refuses a count that needs so many more bytes, if they would not fit. */
  static void require(double bytes) {
    if (bytes > TRIFLE) {
      Memory.require((long) (HEADROOM * bytes), "Besides the graph itself, the count");
    }
  }

  /** How many more bytes would fit. */
  static double room() {
    return Memory.available() / HEADROOM;
  }
}
