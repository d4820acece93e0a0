package org.graphbase.draw.layout;

import org.graphbase.draw.geometry.Points;

/** Measures how hard a drawing with straight edges is to read, so that the best can be kept. */
final class Clutter {
  /** An edge that seems to end at a vertex misleads, and counts as this many crossings. */
  private static final double TOUCH = 3;

  private Clutter() {}

  /**
   * The clutter of a drawing: its crossings, and its edges that graze a vertex. This takes time
   * quadratic in the edges.
   */
  static double of(Subgraph graph, Points points) {
    int[] from = new int[(int) graph.pairs()];
    int[] to = new int[from.length];
    int count = 0;
    for (int one = 0; one < graph.n(); one++) {
      for (int other : graph.neighbours[one]) {
        if (one < other) {
          from[count] = one;
          to[count++] = other;
        }
      }
    }
    double near = 0.15 * points.typicalGap();
    double clutter = 0;
    for (int edge = 0; edge < count; edge++) {
      int a = from[edge];
      int b = to[edge];
      for (int other = 0; other < edge; other++) {
        int c = from[other];
        int d = to[other];
        if (side(points, a, b, c) * side(points, a, b, d) < 0
            && side(points, c, d, a) * side(points, c, d, b) < 0) {
          clutter++;
        }
      }
      double reach = near * points.distance(a, b);
      for (int vertex = 0; vertex < graph.n(); vertex++) {
        if (vertex != a
            && vertex != b
            && Math.abs(side(points, a, b, vertex)) <= reach
            && points.get(vertex).distanceToSegment(points.get(a), points.get(b)) < near) {
          clutter += TOUCH;
        }
      }
    }
    return clutter;
  }

  static double meanEdgeLength(Subgraph graph, Points points) {
    double sum = 0;
    for (int one = 0; one < graph.n(); one++) {
      for (int other : graph.neighbours[one]) {
        sum += points.distance(one, other);
      }
    }
    return sum / Math.max(1, 2 * graph.pairs());
  }

  /** Twice the signed area of a triangle. */
  private static double side(Points points, int a, int b, int c) {
    double[] x = points.x;
    double[] y = points.y;
    return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  }
}
