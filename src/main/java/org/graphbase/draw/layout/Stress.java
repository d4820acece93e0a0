package org.graphbase.draw.layout;

import java.util.Random;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.geometry.Points;

/**
 * Makes distances on the page match those in a connected graph, by stochastic gradient descent on
 * one pair of vertices at a time (Zheng, Pawar and Goodman, "Graph drawing by stochastic gradient
 * descent"). A round takes time quadratic in the vertices.
 */
final class Stress {
  private final int n;

  /** Each pair of vertices, as their two indexes and their distance, in 16 bits each. */
  private final long[] pairs;

  private int diameter = 1;

  Stress(Subgraph graph) {
    n = graph.n();
    pairs = new long[n * (n - 1) / 2];
    for (int one = 0, count = 0; one < n; one++) {
      int[] hops = graph.hopsFrom(one);
      for (int other = 0; other < one; other++) {
        pairs[count++] = (long) one << 32 | (long) other << 16 | hops[other];
        diameter = Math.max(diameter, hops[other]);
      }
    }
  }

  /** A layout from a random start, with edges about 1 long. */
  Points solve(Random random, int rounds) {
    Points points = new Points(n);
    for (int vertex = 0; vertex < n; vertex++) {
      points.set(vertex, new Point(random.nextDouble(), random.nextDouble()));
    }
    double first = (double) diameter * diameter;
    double last = n < 100 ? 0.002 : 0.02;
    for (int round = 0; round < rounds; round++) {
      double rate = first * StrictMath.pow(last / first, round / (rounds - 1.0));
      shuffle(random.nextLong());
      for (long pair : pairs) {
        relax(points, (int) (pair >> 32), (int) (pair >> 16) & 0xFFFF, (int) pair & 0xFFFF, rate);
      }
    }
    return points;
  }

  private static void relax(Points points, int one, int other, double wanted, double rate) {
    double dx = points.x[one] - points.x[other];
    double dy = points.y[one] - points.y[other];
    double distance = Math.sqrt(dx * dx + dy * dy) + 1e-9;
    double share = Math.min(1, rate / (wanted * wanted)) * (distance - wanted) / (2 * distance);
    points.x[one] -= share * dx;
    points.y[one] -= share * dy;
    points.x[other] += share * dx;
    points.y[other] += share * dy;
  }

  private void shuffle(long seed) {
    long state = seed;
    for (int at = pairs.length - 1; at > 0; at--) {
      state = state * 6364136223846793005L + 1442695040888963407L;
      int other = (int) (((state >>> 32) * (at + 1)) >>> 32);
      long pair = pairs[at];
      pairs[at] = pairs[other];
      pairs[other] = pair;
    }
  }
}
