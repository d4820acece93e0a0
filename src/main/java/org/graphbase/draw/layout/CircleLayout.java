package org.graphbase.draw.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.geometry.Points;

/**
 * All vertices on one circle, clockwise from the top. They keep the order of their records, unless
 * another makes the edges much shorter.
 */
public final class CircleLayout {
  private static final int ROUNDS = 30;

  private CircleLayout() {}

  /** Whether so many pairs are joined that distances say nothing about where a vertex belongs. */
  public static boolean suits(Subgraph graph) {
    long all = (long) graph.n() * (graph.n() - 1) / 2;
    return graph.n() > 2 && (graph.pairs() == all || (graph.n() > 6 && graph.pairs() > 0.6 * all));
  }

  public static Positions of(Subgraph graph) {
    Points best = inOrder(IntStream.range(0, graph.n()).toArray());
    double shortest = 0.8 * Clutter.meanEdgeLength(graph, best);
    Points points = inOrder(depthFirst(graph));
    for (int round = 0; round < ROUNDS; round++) {
      double length = Clutter.meanEdgeLength(graph, points);
      if (length < shortest - 1e-9) {
        shortest = length;
        best = points;
      }
      points = inOrder(towardsNeighbours(graph, points));
    }
    return new Arrangement(graph, best).positions();
  }

  private static Points inOrder(int[] order) {
    int n = order.length;
    double radius = n < 2 ? 0 : 0.5 / StrictMath.sin(Math.PI / n);
    // Two vertices lie side by side, and four make a square that stands on a side.
    double start = -Math.PI / 2 - (n == 2 || n == 4 ? Math.PI / n : 0);
    Points points = new Points(n);
    for (int place = 0; place < n; place++) {
      points.set(order[place], Point.polar(start + 2 * Math.PI * place / n).times(radius));
    }
    return points;
  }

  private static int[] towardsNeighbours(Subgraph graph, Points points) {
    double[] angles = new double[graph.n()];
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      Point pull = points.get(vertex);
      for (int other : graph.neighbours[vertex]) {
        pull = pull.plus(points.get(other));
      }
      angles[vertex] = pull.angle();
    }
    return IntStream.range(0, graph.n())
        .boxed()
        .sorted(Comparator.comparingDouble(vertex -> angles[vertex]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static int[] depthFirst(Subgraph graph) {
    int[] order = new int[graph.n()];
    int[] tried = new int[graph.n()];
    Arrays.fill(tried, -1);
    int[] path = new int[graph.n()];
    int count = 0;
    for (int root = 0; root < graph.n(); root++) {
      path[0] = root;
      for (int depth = tried[root] < 0 ? 0 : -1; depth >= 0; ) {
        int vertex = path[depth];
        if (tried[vertex] < 0) {
          tried[vertex] = 0;
          order[count++] = vertex;
        } else if (tried[vertex] == graph.neighbours[vertex].length) {
          depth--;
        } else {
          int next = graph.neighbours[vertex][tried[vertex]++];
          if (tried[next] < 0) {
            path[++depth] = next;
          }
        }
      }
    }
    return order;
  }
}
