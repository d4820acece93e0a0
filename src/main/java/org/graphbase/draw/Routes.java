package org.graphbase.draw;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.graphbase.draw.geometry.Box;
import org.graphbase.draw.geometry.CellIndex;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.layout.Positions;
import org.graphbase.draw.page.Curve;
import org.graphbase.graph.internal.EdgeView;

/**
 * Gives each edge its course: parallel edges fan out, a self-loop takes the widest free angle, and
 * a line bends round a vertex in its way.
 */
final class Routes {
  /** The most edges that are bent round vertices. With more, nobody follows a single edge. */
  private static final int MAX_BENT = 3000;

  private final EdgeView view;
  private final Map<Integer, Point> places;
  private final IntToDoubleFunction radius;
  private final double gap;
  private final CellIndex dots;

  private Routes(
      EdgeView view, Map<Integer, Point> places, IntToDoubleFunction radius, double gap) {
    this.view = view;
    this.places = places;
    this.radius = radius;
    this.gap = gap;
    dots = new CellIndex(gap, places.size());
    places.forEach(
        (vertex, place) -> dots.add(vertex, Box.around(place, radius.applyAsDouble(vertex) + 2)));
  }

  /** The course of each of some edges, in their order. */
  static List<Curve> of(
      EdgeView view, int[] edges, Positions positions, IntToDoubleFunction radius, double gap) {
    Routes routes = new Routes(view, positions.points(), radius, gap);
    Map<Long, Integer> totals = new HashMap<>();
    for (int edge : edges) {
      totals.merge(routes.ends(edge), 1, Integer::sum);
    }
    Map<Long, Integer> seen = new HashMap<>();
    List<Curve> curves = new ArrayList<>();
    for (int edge : edges) {
      int rank = seen.merge(routes.ends(edge), 1, Integer::sum) - 1;
      List<Point> bends = positions.bends().getOrDefault(view.arc(edge), List.of());
      curves.add(
          routes.curve(
              edge,
              rank,
              totals.getOrDefault(routes.ends(edge), 1),
              bends,
              edges.length <= MAX_BENT));
    }
    return curves;
  }

  private long ends(int edge) {
    return (long) Math.min(view.from(edge), view.to(edge)) * view.n()
        + Math.max(view.from(edge), view.to(edge));
  }

  private Curve curve(int edge, int rank, int total, List<Point> bends, boolean careful) {
    int source = view.from(edge);
    int tip = view.to(edge);
    Point from = place(source);
    Point to = place(tip);
    if (source == tip) {
      return Curve.loop(
          from,
          freeAngle(source),
          radius.applyAsDouble(source)
              + Math.min(16, 0.3 * gap) * (1 + 1.5 * rank / (total + 1.0)));
    } else if (!bends.isEmpty()) {
      List<Point> stops = new ArrayList<>(List.of(from));
      stops.addAll(bends);
      stops.add(to);
      return Curve.along(stops);
    }
    double length = from.distanceTo(to);
    double spread = Math.min(Math.min(11, 0.18 * gap), 0.6 * length / total);
    double bulge = spread * (rank - (total - 1) / 2.0);
    if (careful && Math.abs(bulge) < spread && isBlocked(source, tip)) {
      bulge += Math.min(0.45 * gap, 0.1 * length + radius.applyAsDouble(source));
    }
    return Curve.between(from, to, source < tip ? bulge : -bulge);
  }

  /**
   * Whether the straight line runs so squarely through another vertex that it would seem to end
   * there.
   */
  private boolean isBlocked(int source, int tip) {
    Point from = place(source);
    Point to = place(tip);
    boolean[] blocked = {false};
    int steps = (int) Math.min(200, 2 * from.distanceTo(to) / gap) + 1;
    for (int step = 0; step <= steps && !blocked[0]; step++) {
      dots.forEachNear(
          Box.around(from.towards(to, (double) step / steps), gap / 4),
          other ->
              blocked[0] |=
                  other != source
                      && other != tip
                      && place(other).distanceToSegment(from, to)
                          < 0.5 * radius.applyAsDouble(other));
    }
    return blocked[0];
  }

  private double freeAngle(int vertex) {
    double[] angles =
        Arrays.stream(view.edgesAt(vertex))
            .map(edge -> view.otherEnd(edge, vertex))
            .filter(other -> other != vertex && places.containsKey(other))
            .limit(MAX_BENT)
            .mapToDouble(other -> place(other).minus(place(vertex)).angle())
            .sorted()
            .toArray();
    double best = -Math.PI / 2;
    double widest = 0;
    for (int at = 0; at < angles.length; at++) {
      double width =
          (at + 1 < angles.length ? angles[at + 1] : angles[0] + 2 * Math.PI) - angles[at];
      if (width > widest) {
        widest = width;
        best = angles[at] + width / 2;
      }
    }
    return best;
  }

  private Point place(int vertex) {
    return requireNonNull(places.get(vertex));
  }
}
