package org.graphbase.generate.plane;

/**
 * Points with coordinates below 2^14, and the two exact predicates of a triangulation. Where points
 * coincide, or lie on one line or circle, the predicates answer for the slight perturbation of
 * Knuth's <i>Axioms and Hulls</i>, which goes by the points' ranks.
 *
 * @param rank a different number for each point
 */
public record Sites(int[] x, int[] y, long[] rank) {
  /** Coordinates are below this, so that every determinant fits in a long. */
  public static final int RANGE = 1 << 14;

  public static Sites blank(int count) {
    return new Sites(new int[count], new int[count], new long[count]);
  }

  int count() {
    return x.length;
  }

  /** Whether c lies to the left of the line from a to b. */
  boolean turnsLeft(int a, int b, int c) {
    int area = (x[a] - x[c]) * (y[b] - y[c]) - (y[a] - y[c]) * (x[b] - x[c]);
    return area != 0 ? area > 0 : turnsLeftIfPerturbed(a, b, c);
  }

  /** Whether d lies inside the circle through a, b and c, which must turn left. */
  boolean encircles(int a, int b, int c, int d) {
    long ax = (long) x[a] - x[d];
    long ay = (long) y[a] - y[d];
    long bx = (long) x[b] - x[d];
    long by = (long) y[b] - y[d];
    long cx = (long) x[c] - x[d];
    long cy = (long) y[c] - y[d];
    long volume =
        (ax * ax + ay * ay) * (bx * cy - by * cx)
            + (bx * bx + by * by) * (cx * ay - cy * ax)
            + (cx * cx + cy * cy) * (ax * by - ay * bx);
    return volume != 0 ? volume > 0 : encirclesIfPerturbed(a, b, c, d);
  }

  long squaredDistance(int a, int b) {
    return square(x[a] - x[b]) + square(y[a] - y[b]);
  }

  private boolean turnsLeftIfPerturbed(int... points) {
    boolean even = sortByRank(points);
    int order = compare(points[0], points[1]);
    return even == (order != 0 ? order < 0 : compare(points[0], points[2]) > 0);
  }

  private boolean encirclesIfPerturbed(int... points) {
    boolean even = sortByRank(points);
    long term = 0;
    for (int index = 0; index < 11 && term == 0; index++) {
      term = perturbation(index, points[0], points[1], points[2], points[3]);
    }
    return even == (term >= 0);
  }

  /** The terms that the perturbation adds to the determinant, from the largest down. */
  private long perturbation(int index, int a, int b, int c, int d) {
    return switch (index) {
      case 0 -> minor(x, a, b, c, d);
      case 1 -> minor(y, a, b, c, d);
      case 2 -> minor(x, b, a, d, c);
      case 3 -> minor(y, b, a, d, c);
      case 4 -> minor(x, c, d, a, b);
      case 5 -> minor(y, c, d, a, b);
      case 6 -> rectangle(a, b, c, d);
      case 7 -> nearerToCorner(a, b, c, d);
      case 8 -> rectangle(c, a, b, d);
      case 9 -> nearerToCorner(c, a, b, d);
      default -> nearerToCorner(a, d, b, c);
    };
  }

  /** The determinant for a, b and c of one coordinate and the squared distance from d. */
  private long minor(int[] axis, int a, int b, int c, int d) {
    return (axis[c] - axis[b]) * squaredDistance(a, d)
        + (axis[a] - axis[c]) * squaredDistance(b, d)
        + (axis[b] - axis[a]) * squaredDistance(c, d);
  }

  private long rectangle(int a, int b, int c, int d) {
    return (long) (x[b] - x[a]) * (y[c] - y[d]);
  }

  /** By how much a is nearer than b, in squared distance, to the point with c's x and d's y. */
  private long nearerToCorner(int a, int b, int c, int d) {
    return square(x[b] - x[c]) + square(y[b] - y[d]) - square(x[a] - x[c]) - square(y[a] - y[d]);
  }

  private int compare(int a, int b) {
    return x[a] != x[b] ? x[a] - x[b] : y[a] - y[b];
  }

  /** Sorts the points, and returns whether that took an even number of swaps. */
  private boolean sortByRank(int[] points) {
    boolean even = true;
    for (int sorted = 1; sorted < points.length; sorted++) {
      for (int at = sorted; at > 0 && rank[points[at - 1]] > rank[points[at]]; at--) {
        int lower = points[at];
        points[at] = points[at - 1];
        points[at - 1] = lower;
        even = !even;
      }
    }
    return even;
  }

  private static long square(long value) {
    return value * value;
  }
}
