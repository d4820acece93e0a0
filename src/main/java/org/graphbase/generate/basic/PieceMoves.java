package org.graphbase.generate.basic;

import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The moves of a piece on a board: the vectors of a given squared length that fit on it. A leap is
 * such a vector without negative entries, and its moves are its choices of signs.
 */
final class PieceMoves {
  /**
   * The number of steps after which the search for leaps gives up. They take well under a second.
   */
  private static final long MAX_STEPS = 50_000_000;

  private final long squaredLength;

  /** The longest step along each axis. */
  private final long[] reach;

  /** For each axis, an upper bound on the squared length that it and the later axes can add. */
  private final double[] room;

  private final long[] leap;
  private long steps;

  PieceMoves(long squaredLength, long[] sides, boolean[] wraps) {
    this.squaredLength = squaredLength;
    reach = new long[sides.length];
    room = new double[sides.length + 1];
    leap = new long[sides.length];
    long longest = BigInteger.valueOf(squaredLength).sqrt().longValue();
    for (int axis = sides.length - 1; axis >= 0; axis--) {
      reach[axis] = wraps[axis] ? longest : Math.min(longest, sides[axis] - 1);
      room[axis] = Math.nextUp(room[axis + 1] + Math.nextUp((double) (reach[axis] * reach[axis])));
    }
  }

  /**
   * Visits the leaps in lexicographic order, while the visitor returns true.
   *
   * @return whether the search came to its end
   */
  boolean forEachLeap(Predicate<long[]> visitor) {
    steps = 0;
    return search(0, squaredLength, visitor);
  }

  /** How many moves a leap has. A move and its reverse count once. */
  static double signChoices(long[] leap) {
    double choices = 0.5;
    for (long step : leap) {
      choices *= step == 0 ? 1 : 2;
    }
    return choices;
  }

  /**
   * Visits the moves of a leap: those whose first step is forward, with + before - on each axis.
   */
  static void forEachMove(long[] leap, Consumer<long[]> visitor) {
    int first = 0;
    while (leap[first] == 0) {
      first++;
    }
    chooseSigns(leap, first + 1, visitor);
  }

  private static void chooseSigns(long[] move, int axis, Consumer<long[]> visitor) {
    if (axis == move.length) {
      visitor.accept(move);
      return;
    }
    chooseSigns(move, axis + 1, visitor);
    if (move[axis] != 0) {
      move[axis] = -move[axis];
      chooseSigns(move, axis + 1, visitor);
      move[axis] = -move[axis];
    }
  }

  private boolean search(int axis, long left, Predicate<long[]> visitor) {
    if (++steps > MAX_STEPS) {
      return false;
    }
    if (left == 0) {
      steps += leap.length;
      return visitor.test(leap);
    }
    if (axis == leap.length) {
      return true;
    }
    // A shorter step would leave more than the later axes can take.
    long step = (long) Math.sqrt(Math.max(0, (double) left - room[axis + 1]));
    boolean going = true;
    for (step = Math.max(0, step - 1);
        going && step <= reach[axis] && step * step <= left;
        step++) {
      leap[axis] = step;
      going = search(axis + 1, left - step * step, visitor);
    }
    leap[axis] = 0;
    return going;
  }
}
