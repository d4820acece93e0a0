package org.graphbase.draw.page;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.draw.geometry.Point;

/** The course of an edge: a straight line, or cubic pieces, as a {@link Page.Stroke} has it. */
public record Curve(List<Point> points) {
  /** A line that bulges to its right by some distance, or a straight one for 0. */
  public static Curve between(Point from, Point to, double bulge) {
    if (bulge == 0) {
      return new Curve(List.of(from, to));
    }
    Point aside = to.minus(from).unit().turned().times(bulge * 4 / 3);
    return new Curve(
        List.of(from, from.towards(to, 0.3).plus(aside), from.towards(to, 0.7).plus(aside), to));
  }

  /**
   * A smooth line that begins and ends at the first and last of some points, and is drawn to the
   * others: a B-spline.
   */
  public static Curve along(List<Point> stops) {
    List<Point> points = new ArrayList<>(List.of(stops.get(0)));
    for (int at = 1; at < stops.size(); at++) {
      Point second = stops.get(at - 1).towards(stops.get(at), 2 / 3.0);
      points.add(stops.get(at - 1).towards(stops.get(at), 1 / 3.0));
      points.add(second);
      points.add(
          at + 1 == stops.size()
              ? stops.get(at)
              : second.towards(stops.get(at).towards(stops.get(at + 1), 1 / 3.0), 0.5));
    }
    return new Curve(points);
  }

  /** A self-loop that reaches about so far in a direction. */
  public static Curve loop(Point at, double angle, double reach) {
    return new Curve(
        List.of(
            at,
            at.plus(Point.polar(angle - 0.62).times(1.65 * reach)),
            at.plus(Point.polar(angle + 0.62).times(1.65 * reach)),
            at));
  }

  /** The point at a share of the way. */
  public Point at(double share) {
    if (points.size() == 2) {
      return points.get(0).towards(points.get(1), share);
    }
    int pieces = points.size() / 3;
    int piece = Math.min(pieces - 1, (int) (share * pieces));
    return start(3 * piece, share * pieces - piece).get(3);
  }

  public Point end() {
    return points.get(points.size() - 1);
  }

  /** The line up to where it comes within some distance of its end. */
  public Curve shortened(double distance) {
    if (points.size() == 2) {
      double length = points.get(0).distanceTo(end());
      return new Curve(
          List.of(points.get(0), at(Math.max(0, 1 - distance / Math.max(length, 1e-9)))));
    }
    int last = points.size() - 4;
    double outside = 0.4;
    double inside = 1;
    for (int step = 0; step < 12; step++) {
      double middle = (outside + inside) / 2;
      if (start(last, middle).get(3).distanceTo(end()) > distance) {
        outside = middle;
      } else {
        inside = middle;
      }
    }
    List<Point> kept = new ArrayList<>(points.subList(0, last));
    kept.addAll(start(last, outside));
    return new Curve(kept);
  }

  /** A share of the cubic piece that begins at an index, by de Casteljau's rule. */
  private List<Point> start(int index, double share) {
    Point a = points.get(index).towards(points.get(index + 1), share);
    Point b = points.get(index + 1).towards(points.get(index + 2), share);
    Point c = points.get(index + 2).towards(points.get(index + 3), share);
    Point ab = a.towards(b, share);
    return List.of(points.get(index), a, ab, ab.towards(b.towards(c, share), share));
  }
}
