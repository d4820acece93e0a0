package org.graphbase.document.buffer;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Spreads work over all cores, when there is enough of it. */
public final class Cores {
  private static final int WORTHWHILE_CHUNKS = 64;

  private Cores() {}

  /** Starts work on another core if it is long, and otherwise leaves it until it is asked for. */
  public static <T> Supplier<T> alongside(boolean isLong, Supplier<T> work) {
    if (!isLong) {
      return work;
    }
    CompletableFuture<T> started = CompletableFuture.supplyAsync(work);
    // If it failed there, it is done again here, so that the caller meets the failure unwrapped.
    return () ->
        started.handle((result, failure) -> failure == null).join() ? started.join() : work.get();
  }

  /**
   * Computes every element of an array, on all cores if enough of them are {@code laborious}: each
   * of those takes a pass over a chunk.
   */
  public static <T> void fill(T[] results, int laborious, IntFunction<T> work) {
    if (laborious >= WORTHWHILE_CHUNKS) {
      Arrays.parallelSetAll(results, work);
    } else {
      Arrays.setAll(results, work);
    }
  }
}
