package org.graphbase.generate.raman;

import java.util.Arrays;

/**
 * Arithmetic modulo an odd prime q, by tables. Where a point may be infinite, q stands for that.
 */
final class Residues {
  private static final int NO_ROOT = -1;

  final int q;
  private final int[] roots;
  private final int[] inverses;

  Residues(int q) {
    this.q = q;
    roots = new int[q];
    Arrays.fill(roots, NO_ROOT);
    for (int root = 0; 2 * root < q; root++) {
      roots[root * root % q] = root;
    }
    inverses = new int[q];
    inverses[1] = 1;
    for (int value = 2; value < q; value++) {
      // From q = (q / value) value + q mod value.
      inverses[value] = reduce((long) -(q / value) * inverses[q % value]);
    }
  }

  static boolean isPrime(long number) {
    for (long divisor = 2; divisor * divisor <= number; divisor++) {
      if (number % divisor == 0) {
        return false;
      }
    }
    return number > 1;
  }

  int reduce(long value) {
    return Math.floorMod(value, q);
  }

  boolean isSquare(long value) {
    return root(value) != NO_ROOT;
  }

  /** The lesser square root of a square. */
  int root(long value) {
    return roots[reduce(value)];
  }

  /** The quotient, which is infinite if the divisor is 0. */
  int divide(long dividend, long divisor) {
    return reduce(divisor) == 0 ? q : reduce((long) reduce(dividend) * inverses[reduce(divisor)]);
  }
}
