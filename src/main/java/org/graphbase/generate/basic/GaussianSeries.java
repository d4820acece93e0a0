package org.graphbase.generate.basic;

import org.graphbase.generate.plan.SizeLimits;

/**
 * The first terms of a product of Gaussian binomial coefficients, which count permutations by their
 * inversions and partitions by their sum. It starts as 1.
 */
final class GaussianSeries {
  private final long[] terms;

  GaussianSeries(int lastPower) {
    terms = new long[lastPower + 1];
    terms[0] = 1;
  }

  /**
   * Multiplies by the polynomial that counts the partitions in a box. Terms only grow, so it stops
   * and returns false once one is past the limit on vertices.
   */
  boolean multiplyByBinomial(long width, long height) {
    for (int row = 1; row <= height; row++) {
      for (int power = terms.length - 1; power >= width + row; power--) {
        terms[power] -= terms[(int) (power - width - row)];
      }
      long greatest = 0;
      for (int power = row; power < terms.length; power++) {
        terms[power] += terms[power - row];
        greatest = Math.max(greatest, terms[power]);
      }
      if (greatest > SizeLimits.MAX_VERTICES) {
        return false;
      }
    }
    return true;
  }

  long term(int power) {
    return terms[power];
  }

  double sum() {
    double sum = 0;
    for (long term : terms) {
      sum += (double) term;
    }
    return sum;
  }
}
