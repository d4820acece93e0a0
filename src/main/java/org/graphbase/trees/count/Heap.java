package org.graphbase.trees.count;

import org.graphbase.support.internal.Memory;

/** What the heap can hold of a count's arrays. */
final class Heap {
  /** A collector cannot fill the whole heap with arrays that live long. */
  private static final double HEADROOM = 1.5;

  /** Smaller needs go unchecked, since the checks would slow down a graph of many small pieces. */
  private static final int TRIFLE = 1 << 20;

  private Heap() {}

  /** Refuses the count unless the heap has room for {@code bytes} more. */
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
