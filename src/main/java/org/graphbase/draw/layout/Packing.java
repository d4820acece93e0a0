package org.graphbase.draw.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.graphbase.draw.geometry.Box;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.geometry.Points;

/**
 * Lays out each component by itself, and packs their boxes into a page: the tallest first, each as
 * high up and then as far left as it fits under the skyline of those before it.
 */
final class Packing {
  private static final double ASPECT = 1.4;

  /**
   * The outline of what is packed: from each key x up to the next, the page is taken down to the
   * value y.
   */
  private final TreeMap<Double, Double> skyline = new TreeMap<>(Map.of(0.0, 0.0));

  private final double width;

  private record Part(Arrangement arrangement, Box box) {}

  private Packing(double width) {
    this.width = width;
  }

  static Positions of(Subgraph graph, Function<Subgraph, Arrangement> layout) {
    List<Part> parts = new ArrayList<>();
    double area = 0;
    double widest = 0;
    double row = 0;
    for (Subgraph component : graph.components()) {
      Arrangement arrangement =
          component.n() == 1 ? new Arrangement(component, new Points(1)) : layout.apply(component);
      Box box = arrangement.bounds();
      parts.add(new Part(arrangement, box));
      area += box.width() * box.height();
      widest = Math.max(widest, box.width());
      row += box.width();
    }
    // Heights are rounded, so that components of one shape stay in the order of their vertices.
    parts.sort(Comparator.comparingLong(part -> -Math.round(8 * part.box.height())));
    double width = Math.max(widest, Math.sqrt(ASPECT * area));
    boolean oneRow = row < Math.max(7, 1.4 * width);
    Packing packing = new Packing(oneRow ? row : width < 1.25 * widest ? widest : width);
    Positions positions = new Positions(new LinkedHashMap<>(), new HashMap<>());
    for (Part part : parts) {
      Point corner = packing.place(part.box.width(), part.box.height());
      part.arrangement.addTo(positions, corner.minus(new Point(part.box.left(), part.box.top())));
    }
    return positions;
  }

  private Point place(double boxWidth, double boxHeight) {
    Point best = new Point(0, Double.POSITIVE_INFINITY);
    for (Map.Entry<Double, Double> step : skyline.entrySet()) {
      double left = step.getKey();
      if (step.getValue() < best.y() && (left == 0 || left + boxWidth <= width + 1e-6)) {
        double top = 0;
        for (double taken : skyline.subMap(left, left + boxWidth - 1e-6).values()) {
          top = Math.max(top, taken);
        }
        best = top < best.y() - 1e-6 ? new Point(left, top) : best;
      }
    }
    double right = best.x() + boxWidth;
    double bottom = best.y() + boxHeight;
    skyline.put(right, skyline.floorEntry(right + 1e-6).getValue());
    skyline.subMap(best.x(), right).clear();
    Map.Entry<Double, Double> before = skyline.lowerEntry(best.x());
    if (before == null || before.getValue() != bottom) {
      skyline.put(best.x(), bottom);
    }
    return best;
  }
}
