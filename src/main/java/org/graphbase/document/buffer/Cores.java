package org.graphbase.document.buffer;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Spreads work on chunks over all cores, when there is enough of it. */
public final class Cores {
  private static final int WORTHWHILE_CHUNKS = 64;

  private Cores() {}

  /** Sets every element of an array. Of these, {@code laborious} take a pass over a chunk. */
  public static <T> void fill(T[] results, int laborious, IntFunction<T> work) {
    if (laborious >= WORTHWHILE_CHUNKS) {
      Arrays.parallelSetAll(results, work);
    } else {
      Arrays.setAll(results, work);
    }
  }
}
