package org.graphbase.draw.layout;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.draw.geometry.Box;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.geometry.Points;

/** A subgraph that has been laid out, with the bends of a {@link Positions}. */
record Arrangement(Subgraph graph, Points points, Map<Integer, List<Point>> bends) {
  Arrangement(Subgraph graph, Points points) {
    this(graph, points, Map.of());
  }

  /** The bounding box of the layout, with a margin for the names. */
  Box bounds() {
    Box bounds = Box.EMPTY;
    for (int index = 0; index < graph.n(); index++) {
      double halfWidth = Math.max(0.6, 0.2 + graph.nameWidth(index) / 2);
      bounds = bounds.union(Box.around(points.get(index), halfWidth, 0.6));
    }
    for (List<Point> route : bends.values()) {
      for (Point bend : route) {
        bounds = bounds.union(Box.around(bend, 0.3));
      }
    }
    return bounds;
  }

  void addTo(Positions positions, Point shift) {
    for (int index = 0; index < graph.n(); index++) {
      positions.points().put(graph.vertex(index), points.get(index).plus(shift));
    }
    bends.forEach(
        (arc, route) -> positions.bends().put(arc, route.stream().map(shift::plus).toList()));
  }

  Positions positions() {
    Positions positions = new Positions(new LinkedHashMap<>(), new HashMap<>());
    addTo(positions, Point.ORIGIN);
    return positions;
  }
}
