package org.graphbase.generate.random;

import java.util.function.IntUnaryOperator;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.support.internal.FlipRandom;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * Draws from a distribution by Walker's alias method. The top bits of a random number choose a
 * column, which gives its own number up to a threshold and its alias above that.
 */
final class AliasTable {
  /** What the weights of a distribution add up to. */
  static final int TOTAL = 1 << 30;

  /** The most bytes that a table needs for each outcome, while it is made. */
  static final int BYTES_PER_OUTCOME = 32;

  private final int shift;
  private final int[] thresholds;
  private final int[] aliases;

  /** The order in which columns are paired is the C library's: another would give other draws. */
  AliasTable(int outcomes, IntUnaryOperator weightOf) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(outcomes - 1);
    int columns = 1 << bits;
    int average = TOTAL / columns;
    shift = 31 - bits;
    thresholds = new int[columns];
    aliases = new int[columns];

    // Two stacks in one array: the light columns grow from the left, the heavy from the right.
    int[] weights = new int[columns];
    int[] stacks = new int[columns];
    int light = 0;
    int heavy = columns;
    for (int column = columns - 1; column >= 0; column--) {
      weights[column] = column < outcomes ? weightOf.applyAsInt(column) : 0;
      stacks[weights[column] > average ? --heavy : light++] = column;
    }
    while (light > 0) {
      int column = stacks[--light];
      thresholds[column] = 2 * (average * column + weights[column] - 1) + 1;
      if (heavy < columns) {
        int donor = stacks[heavy++];
        aliases[column] = donor;
        weights[donor] -= average - weights[column];
        stacks[weights[donor] > average ? --heavy : light++] = donor;
      }
    }
  }

  /**
   * The weights of a distribution argument, or null if it is uniform.
   *
   * @param each what there must be one weight for, such as "vertex"
   */
  static long @Nullable [] weights(Arguments arguments, String name, long outcomes, String each) {
    long[] weights = arguments.distribution(name);
    if (weights == null) {
      return null;
    }
    if (weights.length != outcomes) {
      String has = "has " + Words.count(weights.length, "number");
      throw arguments.wrong(
          name, has + ", but needs " + Words.grouped(outcomes) + ", one for each " + each + ".");
    }
    long sum = 0;
    for (long weight : weights) {
      if (weight < 0 || weight > TOTAL) {
        throw arguments.wrong(
            name, "holds " + weight + ", but a weight is from 0 to 2^30 = " + TOTAL + ".");
      }
      sum += weight;
    }
    if (sum != TOTAL) {
      throw arguments.wrong(
          name, "adds up to " + sum + ", but must add up to 2^30 = " + TOTAL + ".");
    }
    return weights;
  }

  int draw(FlipRandom random) {
    int drawn = random.next();
    int column = drawn >> shift;
    return drawn <= thresholds[column] ? column : aliases[column];
  }
}
