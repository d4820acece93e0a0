package org.graphbase.generate.datasets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.graphbase.support.internal.FlipRandom;

/**
 * A sector of the economy: a basic one, or the union of two.
 *
 * @param codes the SIC codes of its basic sectors, from left to right
 * @param halves the two sectors that it unites; none if it is basic
 */
record Sector(String name, List<Integer> codes, List<Sector> halves) {
  /**
   * The unit in which the ways to split a sector are counted, where they are too many to draw from.
   */
  private static final int COARSE = 1024;

  static Sector basic(String name, int code) {
    return new Sector(name, List.of(code), List.of());
  }

  static Sector union(String name, Sector left, Sector right) {
    List<Integer> codes = Stream.concat(left.codes.stream(), right.codes.stream()).toList();
    return new Sector(name, codes, List.of(left, right));
  }

  /** Splits this into some number of sectors, always splitting the largest that can be split. */
  List<Sector> splitEvenly(int count, ToLongFunction<Sector> total) {
    List<Sector> parts = new ArrayList<>(List.of(this));
    while (parts.size() < count) {
      Sector largest = null;
      for (Sector part : parts) {
        if (!part.halves.isEmpty()
            && (largest == null || total.applyAsLong(part) >= total.applyAsLong(largest))) {
          largest = part;
        }
      }
      parts.remove(largest);
      parts.addAll(requireNonNull(largest).halves);
    }
    return parts;
  }

  /** Splits this into some number of sectors, so that all ways to do so are about as likely. */
  List<Sector> splitAtRandom(int count, FlipRandom random) {
    if (count == 1) {
      return List.of(this);
    }
    Sector left = halves.get(0);
    Sector right = halves.get(1);
    int toLeft =
        left.halves.isEmpty() ? 1 : right.halves.isEmpty() ? count - 1 : drawShare(count, random);
    List<Sector> parts = new ArrayList<>(left.splitAtRandom(toLeft, random));
    parts.addAll(right.splitAtRandom(count - toLeft, random));
    return parts;
  }

  /** How many of the parts the left half gets, drawn by the number of ways to go on from there. */
  private int drawShare(int count, FlipRandom random) {
    double[] left = halves.get(0).ways();
    double[] right = halves.get(1).ways();
    double[] chances = shares(left, right, count);
    for (int round = 0; Arrays.stream(chances).sum() > Integer.MAX_VALUE; round++) {
      // For Knuth's data, the first round is enough.
      double[] coarser = round % 2 == 0 ? left : right;
      Arrays.setAll(coarser, parts -> Math.ceil(coarser[parts] / COARSE));
      chances = shares(left, right, count);
    }
    double rest = random.below((long) Arrays.stream(chances).sum());
    int share = 0;
    while (rest >= chances[share]) {
      rest -= chances[share++];
    }
    return share;
  }

  /** In how many ways this can be split into each number of parts. */
  private double[] ways() {
    double[] ways = new double[codes.size() + 1];
    ways[1] = 1;
    if (!halves.isEmpty()) {
      double[] left = halves.get(0).ways();
      double[] right = halves.get(1).ways();
      for (int count = 2; count < ways.length; count++) {
        ways[count] = Arrays.stream(shares(left, right, count)).sum();
      }
    }
    return ways;
  }

  /** For each number of parts on the left, the ways to have {@code count} parts in all. */
  private static double[] shares(double[] left, double[] right, int count) {
    double[] ways = new double[Math.min(left.length, count)];
    Arrays.setAll(
        ways, share -> count - share < right.length ? left[share] * right[count - share] : 0);
    return ways;
  }
}
