package org.graphbase.trees.count.matrix;

import java.util.Arrays;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;

/** The primes below 2^24, from the largest down, found as they are first needed. */
public final class Primes {
  /**
   * The most bits of a count. The primes from 2^16 up give over 24 million, but those that divide a
   * pivot are of no use.
   */
  static final long MAX_BITS = 16_000_000;

  private static final int LEAST = 1 << 16;

  private int[] found = new int[16];
  private int count;

  public synchronized int get(int index) {
    while (count <= index) {
      int candidate = count == 0 ? (1 << Modulus.BITS) - 1 : found[count - 1] - 2;
      while (!isPrime(candidate)) {
        candidate -= 2;
      }
      if (candidate < LEAST) {
        throw exhausted();
      }
      found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
      found[count++] = candidate;
    }
    return found[index];
  }

  public static void requireEnoughFor(double bits) {
    if (bits > MAX_BITS) {
      throw exhausted();
    }
  }

  private static GraphBaseException exhausted() {
    return new GraphBaseException(
        "This graph is too large to count: the count of one of its blocks may have more than "
            + Words.count(MAX_BITS, "bit")
            + ".");
  }

  private static boolean isPrime(int odd) {
    for (int divisor = 3; divisor * divisor <= odd; divisor += 2) {
      if (odd % divisor == 0) {
        return false;
      }
    }
    return true;
  }
}
