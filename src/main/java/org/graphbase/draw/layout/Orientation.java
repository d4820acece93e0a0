package org.graphbase.draw.layout;

import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.geometry.Points;

/**
 * Rotates a layout that has no direction of its own, so that its edges or its axis of symmetry lie
 * straight on the page.
 */
final class Orientation {
  private static final int MAX_MIRRORED = 40;

  private Orientation() {}

  /**
   * Edges that mostly meet at right angles become level and plumb. Otherwise the long axis becomes
   * level, and a round shape stands on an axis of symmetry. The first vertex ends in the upper
   * left.
   */
  static void turn(Subgraph graph, Points points) {
    Point centre = points.centroid();
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      points.set(vertex, points.get(vertex).minus(centre));
    }
    Point square = Point.ORIGIN;
    Point oblong = Point.ORIGIN;
    double spread = 0;
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      Point place = points.get(vertex);
      oblong = oblong.plus(doubled(place));
      spread += place.dot(place);
      for (int other : graph.neighbours[vertex]) {
        square = square.plus(doubled(doubled(points.get(other).minus(place).unit())));
      }
    }
    if (square.length() > 0.45 * 2 * graph.pairs()) {
      points.rotate(-square.angle() / 4);
      points.rotate(points.bounds().height() > 1.05 * points.bounds().width() ? Math.PI / 2 : 0);
    } else if (oblong.length() > 0.05 * spread || graph.n() > MAX_MIRRORED) {
      points.rotate(-oblong.angle() / 2);
    } else {
      points.rotate(-Math.PI / 2 - points.get(bestAxis(points)).angle());
    }
    double flipX = points.x[0] > 0.05 ? -1 : 1;
    double flipY = points.y[0] > 0.05 ? -1 : 1;
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      points.set(vertex, new Point(flipX * points.x[vertex], flipY * points.y[vertex]));
    }
  }

  /**
   * The vertex on the best axis of symmetry: mirroring in the line from the origin through it
   * changes the shape least.
   */
  private static int bestAxis(Points points) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int through = 0; through < points.size(); through++) {
      Point axis = points.get(through).unit();
      double error = points.get(through).length() < 0.2 ? points.size() : 0;
      for (int vertex = 0; vertex < points.size(); vertex++) {
        Point image = axis.times(2 * axis.dot(points.get(vertex))).minus(points.get(vertex));
        double nearest = Double.POSITIVE_INFINITY;
        for (int other = 0; other < points.size(); other++) {
          nearest = Math.min(nearest, image.distanceTo(points.get(other)));
        }
        error += nearest;
      }
      if (error < least - 0.02 * points.size()) {
        least = error;
        best = through;
      }
    }
    return best;
  }

  /**
   * A vector with twice the angle and the squared length, so that opposite vectors become equal.
   */
  private static Point doubled(Point step) {
    return new Point(step.x() * step.x() - step.y() * step.y(), 2 * step.x() * step.y());
  }
}
