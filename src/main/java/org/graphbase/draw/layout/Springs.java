package org.graphbase.draw.layout;

import org.graphbase.draw.geometry.Box;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.geometry.Points;
import org.graphbase.support.Progress;

/**
 * Lets edges pull while all vertices repel one another, with the forces of Fruchterman and
 * Reingold. That brings out the clusters which distances alone hide, where all are short.
 */
final class Springs {
  private Springs() {}

  /** A layout that has settled from a given start, at a scale of its own. */
  static Points settle(Subgraph graph, Points start, int rounds, Progress progress) {
    Points points = start.copy();
    points.scale(balancingScale(graph, points));
    Box bounds = points.bounds();
    double first = 0.06 * Math.max(bounds.width(), bounds.height());
    double last = 0.01 * first / Math.sqrt(Math.sqrt(graph.n()));
    Quadtree tree = new Quadtree(points);
    for (int round = 0; round < rounds; round++) {
      progress.report("Placing the vertices", round, rounds);
      double step = first * StrictMath.pow(last / first, round / (rounds - 1.0));
      tree.build();
      for (int vertex : tree.order) {
        move(graph, points, vertex, tree.repulsion(points.x[vertex], points.y[vertex]), step);
      }
    }
    return points;
  }

  /** The factor at which the pull of all edges just holds the repulsion of all pairs. */
  private static double balancingScale(Subgraph graph, Points points) {
    double cubes = 0;
    for (int one = 0; one < graph.n(); one++) {
      for (int other : graph.neighbours[one]) {
        double length = points.distance(one, other);
        cubes += length * length * length;
      }
    }
    return StrictMath.cbrt(graph.n() * (graph.n() - 1.0) / cubes);
  }

  private static void move(Subgraph graph, Points points, int vertex, Point push, double step) {
    double forceX = push.x();
    double forceY = push.y();
    for (int other : graph.neighbours[vertex]) {
      double dx = points.x[other] - points.x[vertex];
      double dy = points.y[other] - points.y[vertex];
      double length = Math.sqrt(dx * dx + dy * dy);
      forceX += length * dx;
      forceY += length * dy;
    }
    double share = step / (Math.sqrt(forceX * forceX + forceY * forceY) + 1e-9);
    points.x[vertex] += share * forceX;
    points.y[vertex] += share * forceY;
  }
}
