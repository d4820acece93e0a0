package org.graphbase.support.internal;

/**
 * Limits how often progress is passed on or shown. It is not safe for use by several threads at
 * once.
 */
public final class Throttle {
  private static final long NANOS_PER_MILLI = 1_000_000;

  private final long intervalNanos;
  private long due;

  private Throttle(long quietMillis, long intervalMillis) {
    intervalNanos = intervalMillis * NANOS_PER_MILLI;
    due = System.nanoTime() + quietMillis * NANOS_PER_MILLI;
  }

  /**
   * A throttle for work that reports: at once, and then often enough for a cancellation to feel
   * prompt.
   */
  public static Throttle forWork() {
    return new Throttle(0, 50);
  }

  /**
   * A throttle for a display: nothing at first, so that short work never shows, then at a readable
   * rate.
   */
  public static Throttle forDisplay(long quietMillis) {
    return new Throttle(quietMillis, 150);
  }

  /** Whether {@link #admit} would let a report through. */
  public boolean isDue() {
    return System.nanoTime() - due >= 0;
  }

  /** Whether to let a report through now. If so, the next one must wait for the interval. */
  public boolean admit() {
    boolean admitted = isDue();
    if (admitted) {
      due = System.nanoTime() + intervalNanos;
    }
    return admitted;
  }
}
