package org.graphbase.draw.layout;

import org.graphbase.draw.geometry.Box;
import org.graphbase.draw.geometry.CellIndex;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.geometry.Points;

/** Pushes apart the vertices that are too close, and leaves the others where they are. */
final class Separation {
  static final double GOLDEN_ANGLE = 2.399963229728653;

  private final Points points;
  private final double least;
  private boolean crowded = true;

  private Separation(Points points, double least) {
    this.points = points;
    this.least = least;
  }

  /** Works towards a least distance between any two points, for at most so many rounds. */
  static void apply(Points points, double least, int rounds) {
    Separation separation = new Separation(points, least);
    for (int round = 0; round < rounds && separation.crowded; round++) {
      separation.sweep();
    }
  }

  private void sweep() {
    crowded = false;
    CellIndex index = new CellIndex(2 * least, points.size());
    for (int vertex = 0; vertex < points.size(); vertex++) {
      int one = vertex;
      index.forEachNear(Box.around(points.get(one), least), other -> push(one, other));
      index.add(one, points.x[one], points.y[one]);
    }
  }

  private void push(int one, int other) {
    double distance = points.distance(one, other);
    if (distance < least) {
      crowded |= distance < 0.95 * least;
      Point away =
          distance < 1e-6 * least
              ? Point.polar(GOLDEN_ANGLE * one)
              : points.get(one).minus(points.get(other)).times(1 / distance);
      Point step = away.times(0.6 * (least - distance));
      points.set(one, points.get(one).plus(step));
      points.set(other, points.get(other).minus(step));
    }
  }
}
