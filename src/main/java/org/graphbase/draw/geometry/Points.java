package org.graphbase.draw.geometry;

import java.util.Arrays;
import java.util.List;

/** The places of the vertices of a graph, while a layout works on them. */
public final class Points {
  private static final int MAX_SAMPLE = 2000;

  public final double[] x;
  public final double[] y;

  public Points(int n) {
    x = new double[n];
    y = new double[n];
  }

  public static Points of(List<Point> list) {
    Points points = new Points(list.size());
    for (int index = 0; index < list.size(); index++) {
      points.set(index, list.get(index));
    }
    return points;
  }

  public int size() {
    return x.length;
  }

  public Point get(int index) {
    return new Point(x[index], y[index]);
  }

  public void set(int index, Point point) {
    x[index] = point.x();
    y[index] = point.y();
  }

  public Points copy() {
    Points copy = new Points(size());
    System.arraycopy(x, 0, copy.x, 0, size());
    System.arraycopy(y, 0, copy.y, 0, size());
    return copy;
  }

  public double distance(int one, int other) {
    double dx = x[one] - x[other];
    double dy = y[one] - y[other];
    return Math.sqrt(dx * dx + dy * dy);
  }

  public Box bounds() {
    Box bounds = Box.EMPTY;
    for (int index = 0; index < size(); index++) {
      bounds = bounds.union(new Box(x[index], y[index], x[index], y[index]));
    }
    return bounds;
  }

  public Point centroid() {
    Point sum = Point.ORIGIN;
    for (int index = 0; index < size(); index++) {
      sum = sum.plus(get(index));
    }
    return sum.times(1.0 / Math.max(1, size()));
  }

  public void scale(double factor) {
    for (int index = 0; index < size(); index++) {
      x[index] *= factor;
      y[index] *= factor;
    }
  }

  /** Turns all points clockwise about the origin. */
  public void rotate(double angle) {
    Point turn = Point.polar(angle);
    for (int index = 0; index < size(); index++) {
      set(index, turn.times(x[index]).plus(turn.turned().times(y[index])));
    }
  }

  /** Scales the points so that their {@link #typicalGap} is 1. */
  public Points normalized() {
    scale(1 / typicalGap());
    return this;
  }

  /** The median of the {@link #gaps}, or 1 if there are none. */
  public double typicalGap() {
    double[] gaps = gaps();
    return gaps.length == 0 ? 1 : gaps[gaps.length / 2];
  }

  /**
   * The distances from each point to the nearest that is elsewhere, in increasing order. Of many
   * points, an even sample is taken.
   */
  public double[] gaps() {
    Box bounds = bounds();
    double[] along = bounds.width() >= bounds.height() ? x : y;
    Integer[] order = new Integer[size()];
    Arrays.setAll(order, index -> index);
    Arrays.sort(order, (one, other) -> Double.compare(along[one], along[other]));
    double[] gaps = new double[Math.min(size(), MAX_SAMPLE)];
    for (int sample = 0; sample < gaps.length; sample++) {
      int rank = (int) ((long) sample * size() / gaps.length);
      double best = Double.POSITIVE_INFINITY;
      for (int step = -1; step <= 1; step += 2) {
        for (int other = rank + step; other >= 0 && other < size(); other += step) {
          if (Math.abs(along[order[other]] - along[order[rank]]) >= best) {
            break;
          }
          double distance = distance(order[rank], order[other]);
          best = distance > 0 ? Math.min(best, distance) : best;
        }
      }
      gaps[sample] = best;
    }
    return Arrays.stream(gaps).filter(Double::isFinite).sorted().toArray();
  }
}
