package org.graphbase.generate.plane;

import java.util.Arrays;

/**
 * Finds for each point an earlier one that is near it, where the search for its triangle can start.
 */
final class Landmarks {
  private static final int COORDINATE_BITS = 14;

  private Landmarks() {}

  /**
   * Sorts the points along the Z-order curve, and gives each the nearer of its two earlier
   * neighbours on the curve. The first point gets itself.
   */
  static int[] of(Sites sites) {
    long[] curve = new long[sites.count()];
    for (int point = 0; point < curve.length; point++) {
      curve[point] = interleaved(sites.x()[point], sites.y()[point]) << Integer.SIZE | point;
    }
    Arrays.sort(curve);
    int[] landmarks = new int[curve.length];
    // The points, in increasing order, that no earlier point has followed on the curve yet.
    int[] open = new int[curve.length];
    int size = 0;
    for (long place : curve) {
      int point = (int) place;
      while (size > 0 && open[size - 1] > point) {
        int later = open[--size];
        if (sites.squaredDistance(later, point) < sites.squaredDistance(later, landmarks[later])) {
          landmarks[later] = point;
        }
      }
      landmarks[point] = size > 0 ? open[size - 1] : 0;
      open[size++] = point;
    }
    return landmarks;
  }

  private static long interleaved(int x, int y) {
    long bits = 0;
    for (int bit = 0; bit < COORDINATE_BITS; bit++) {
      bits |= (x >> bit & 1L) << (2 * bit) | (y >> bit & 1L) << (2 * bit + 1);
    }
    return bits;
  }
}
