package org.graphbase.generate.basic;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.SizeLimits;

/**
 * The points whose coordinates add up to a sum, each from 0 to its bound. They are the vertices of
 * {@code simplex} and of {@code subsets}.
 */
final class Compositions {
  static final List<String> PARAMETERS = List.of("n", "n0", "n1", "n2", "n3", "n4");

  /**
   * The sum that is counted first, for a quick lower bound. With many coordinates, that already
   * passes the limit.
   */
  private static final int SMALL_SUM = 20;

  final long sum;
  final long[] bounds;
  final long[] spelling;

  /** The sum of the bounds from each axis on. */
  private final long[] room;

  Compositions(long sum, long[] given) {
    SizeList list = SizeList.bounds(given[0] == 0 ? new long[] {-2, 0, 0, 0, 0} : given, sum);
    this.sum = sum;
    bounds = list.sizes();
    spelling = list.spelling();
    room = tailSums(bounds);
  }

  static Compositions of(Arguments arguments) {
    return new Compositions(
        arguments.within(0, SizeLimits.MAX_SUM, "n"),
        SizeList.read(arguments, SizeList.BOUNDS, true));
  }

  /** The sum of the numbers from each index on, and a final 0. */
  static long[] tailSums(long[] numbers) {
    long[] sums = new long[numbers.length + 1];
    for (int index = numbers.length - 1; index >= 0; index--) {
      sums[index] = sums[index + 1] + numbers[index];
    }
    return sums;
  }

  long roomFrom(int axis) {
    return room[axis];
  }

  /** The least value of a coordinate, if it and the later ones must add up to {@code left}. */
  long least(int axis, long left) {
    return Math.max(0, left - room[axis + 1]);
  }

  /** Visits the points in lexicographic order. */
  void forEach(Consumer<long[]> visitor) {
    complete(new long[bounds.length], 0, sum, visitor);
  }

  /** The size of a graph on these points. */
  GraphSize size(double points, GraphSize.Range arcs) {
    return new GraphSize(
        GraphSize.Range.exactly(points),
        arcs,
        Coordinates.nameLength(bounds.length),
        points * (Coordinates.BYTES_PER_VERTEX + NameTable.BYTES_PER_VERTEX));
  }

  /**
   * The number of points. If that is past the limit, the result is only a lower bound that is past
   * it too.
   */
  static double count(long sum, long[] bounds) {
    // The counts are symmetric about half of the bounds' total, and grow towards it.
    long nearer = Math.min(sum, tailSums(bounds)[0] - sum);
    if (nearer < 0) {
      return 0;
    }
    double atLeast = includeAndExclude(Math.min(nearer, SMALL_SUM), bounds);
    return atLeast > SizeLimits.MAX_VERTICES ? atLeast : includeAndExclude(nearer, bounds);
  }

  /** Counts the unbounded points, less those that pass one bound, plus those that pass two, ... */
  private static double includeAndExclude(long sum, long[] bounds) {
    Map<Long, BigInteger> weightsOfRests = Map.of(sum, BigInteger.ONE);
    for (long bound : bounds) {
      Map<Long, BigInteger> more = new HashMap<>(weightsOfRests);
      weightsOfRests.forEach(
          (rest, weight) -> {
            if (rest > bound) {
              more.merge(rest - bound - 1, weight.negate(), BigInteger::add);
            }
          });
      weightsOfRests = more;
    }
    BigInteger total = BigInteger.ZERO;
    for (Map.Entry<Long, BigInteger> rest : weightsOfRests.entrySet()) {
      BigInteger ways = rest.getValue();
      for (int k = 1; k < bounds.length; k++) {
        ways = ways.multiply(BigInteger.valueOf(rest.getKey() + k)).divide(BigInteger.valueOf(k));
      }
      total = total.add(ways);
    }
    return total.doubleValue();
  }

  private void complete(long[] point, int axis, long left, Consumer<long[]> visitor) {
    if (axis == point.length) {
      visitor.accept(point);
      return;
    }
    for (long value = least(axis, left); value <= Math.min(left, bounds[axis]); value++) {
      point[axis] = value;
      complete(point, axis + 1, left - value, visitor);
    }
  }
}
