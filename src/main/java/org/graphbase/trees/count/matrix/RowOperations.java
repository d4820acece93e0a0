package org.graphbase.trees.count.matrix;

/** The loops in which elimination spends its time. */
public final class RowOperations {
  private RowOperations() {}

  /** Takes {@code factors[k][at]} times {@code rows[k]} from the target, for k below the count. */
  static void subtract(
      double[] target, int length, double[][] rows, double[][] factors, int at, int count) {
    int k = 0;
    for (; k + 4 <= count; k += 4) {
      double a = factors[k][at];
      double b = factors[k + 1][at];
      double c = factors[k + 2][at];
      double d = factors[k + 3][at];
      subtractFour(target, length, rows, k, a, b, c, d);
    }
    for (; k < count; k++) {
      subtractOne(target, length, rows[k], factors[k][at]);
    }
  }

  /**
   * Takes {@code factors[k]} times {@code rows[k]} from a reduced target, for any number of k, and
   * leaves it reduced.
   */
  public static void subtractCombination(
      double[] target,
      int length,
      double[][] rows,
      double[] factors,
      int count,
      Arithmetic arithmetic) {
    int k = 0;
    for (; k + 4 <= count; k += 4) {
      if (k > 0 && k % Modulus.MAX_TERMS == 0) {
        arithmetic.reduce(target, length);
      }
      subtractFour(
          target, length, rows, k, factors[k], factors[k + 1], factors[k + 2], factors[k + 3]);
    }
    // This adds at most three products, which fit in the margin above MAX_TERMS.
    for (; k < count; k++) {
      subtractOne(target, length, rows[k], factors[k]);
    }
    arithmetic.reduce(target, length);
  }

  /**
   * Takes from the target the multiples of four rows, which begin at {@code rows[first]}. Four is
   * the most that Java 17 turns into vector instructions.
   */
  public static void subtractFour(
      double[] target,
      int length,
      double[][] rows,
      int first,
      double a,
      double b,
      double c,
      double d) {
    double[] aRow = rows[first];
    double[] bRow = rows[first + 1];
    double[] cRow = rows[first + 2];
    double[] dRow = rows[first + 3];
    for (int at = 0; at < length; at++) {
      target[at] -= (a * aRow[at] + b * bRow[at]) + (c * cRow[at] + d * dRow[at]);
    }
  }

  public static void subtractOne(double[] target, int length, double[] row, double factor) {
    for (int at = 0; at < length; at++) {
      target[at] -= factor * row[at];
    }
  }
}
