package org.graphbase.trees.pieces;

import org.graphbase.support.internal.Memory;

/** Checks whether the heap has room for a count's arrays. */
public final class Heap {
  /**
   * The factor by which needs are padded: a collector cannot fill the whole heap with long-lived
   * arrays.
   */
  private static final double HEADROOM = 1.5;

  /**
   * Needs below this many bytes go unchecked, since the checks would slow down a graph of many
   * small pieces.
   */
  private static final int TRIFLE = 1 << 20;

  private Heap() {}

  /** Refuses the count unless the heap has room for {@code bytes} more. */
  public static void require(double bytes) {
    if (bytes > TRIFLE) {
      Memory.require((long) (HEADROOM * bytes), "Besides the graph itself, the count");
    }
  }

  /** Whether the heap has room for {@code bytes} more. */
  public static boolean holds(double bytes) {
    return HEADROOM * bytes <= Memory.available();
  }

  /** How many processors can work at once, if each needs some bytes besides those they share. */
  public static int threads(double each, double shared) {
    double fitting = (Memory.available() / HEADROOM - shared) / each;
    return (int) Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), fitting));
  }
}
