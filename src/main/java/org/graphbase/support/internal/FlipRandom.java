package org.graphbase.support.internal;

/** The random numbers of GB_FLIP: a subtractive generator with lags 24 and 55, modulo 2^31. */
public final class FlipRandom {
  private static final int LONG_LAG = 55;
  private static final int SHORT_LAG = 24;
  private static final int MASK = Integer.MAX_VALUE;
  private static final long MODULUS = 1L << 31;

  /** Numbered from 1, as in the definition. The outputs are taken from the top down. */
  private final int[] state = new int[LONG_LAG + 1];

  private int unused;

  public FlipRandom(long seed) {
    int rotating = (int) seed & MASK;
    int previous = rotating;
    int next = 1;
    state[LONG_LAG] = previous;
    for (int i = 21; i != 0; i = (i + 21) % LONG_LAG) {
      state[i] = next;
      rotating = (rotating >> 1) | ((rotating & 1) << 30);
      next = (previous - next - rotating) & MASK;
      previous = state[i];
    }
    for (int warmUp = 0; warmUp < 5; warmUp++) {
      cycle();
    }
    unused = LONG_LAG - 1;
  }

  /** A number from 0 to 2^31 - 1. */
  public int next() {
    if (unused == 0) {
      cycle();
      unused = LONG_LAG;
    }
    return state[unused--];
  }

  /** The first bits of the next number. */
  public int topBits(int count) {
    return next() >> (Integer.SIZE - 1 - count);
  }

  /** A number from 0 to bound - 1, without bias, for a bound from 1 to 2^31. */
  public int below(long bound) {
    while (true) {
      int drawn = next();
      int rest = bound == MODULUS ? drawn : drawn % (int) bound;
      // A draw from the last, incomplete run of remainders would favour the small ones.
      if (drawn - rest + bound <= MODULUS) {
        return rest;
      }
    }
  }

  private void cycle() {
    for (int i = 1; i <= SHORT_LAG; i++) {
      state[i] = (state[i] - state[i + LONG_LAG - SHORT_LAG]) & MASK;
    }
    for (int i = SHORT_LAG + 1; i <= LONG_LAG; i++) {
      state[i] = (state[i] - state[i - SHORT_LAG]) & MASK;
    }
  }
}
