package org.graphbase.server.commands.view;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.regex.Pattern;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;

/** Places on the page from the vertex fields x and y, where the GraphBase keeps coordinates. */
final class StoredPositions {
  private static final Pattern BOARD = Pattern.compile("\\bboard\\(");
  private static final Pattern MAP = Pattern.compile("\\b(miles|plane|plane_miles)\\(");

  /** A place on the page, where y grows downwards. */
  record Point(double x, double y) {
    double distanceTo(Point other) {
      return Math.hypot(x - other.x, y - other.y);
    }
  }

  private StoredPositions() {}

  /** The place of each vertex; or none, if many would coincide or all lie in one row or column. */
  static Map<Integer, Point> of(Graph graph, Collection<Integer> vertices) {
    if (!isInteger(graph, Field.X) || !isInteger(graph, Field.Y)) {
      return Map.of();
    }
    // The layers of a solid board are set obliquely behind one another, within one square.
    boolean solid = isInteger(graph, Field.Z) && BOARD.matcher(graph.id()).find();
    double layers =
        solid
            ? 1.0
                + vertices.stream()
                    .mapToLong(vertex -> Math.max(0, graph.integer(Field.Z, vertex)))
                    .max()
                    .orElse(0)
            : 1;
    Map<Integer, Point> places = new HashMap<>();
    for (int vertex : vertices) {
      double depth = solid ? graph.integer(Field.Z, vertex) / layers : 0;
      double x = (double) graph.integer(Field.X, vertex);
      double y = (double) graph.integer(Field.Y, vertex);
      places.put(vertex, new Point(x + 0.9 * depth, -(y + 0.6 * depth)));
    }
    boolean spread =
        new HashSet<>(places.values()).size() >= 0.9 * vertices.size()
            && places.values().stream().map(Point::x).distinct().count() > 1
            && places.values().stream().map(Point::y).distinct().count() > 1;
    return spread ? places : Map.of();
  }

  /**
   * Whether the places are meant as such. Many generators keep other numbers in x and y, so they
   * count only on a board or a map, or where neighbours are clearly closer than other vertices.
   */
  static boolean areGeometric(Sketch sketch, Excerpt excerpt, Map<Integer, Point> places) {
    String id = sketch.graph.id();
    if (places.isEmpty() || BOARD.matcher(id).find() || MAP.matcher(id).find()) {
      return !places.isEmpty();
    }
    double lines = 0;
    double pairs = 0;
    for (Map.Entry<Integer, Point> one : places.entrySet()) {
      for (int line : sketch.linesAt(one.getKey())) {
        Point other = places.get(sketch.otherEnd(line, one.getKey()));
        lines +=
            other != null && excerpt.lines().contains(line) ? other.distanceTo(one.getValue()) : 0;
      }
      pairs += places.values().stream().mapToDouble(one.getValue()::distanceTo).sum();
    }
    int n = places.size();
    return lines / (2 * Math.max(1, excerpt.lines().size())) < 0.9 * pairs / (n * (n - 1));
  }

  private static boolean isInteger(Graph graph, Field field) {
    return graph.utilTypes().typeOf(field) == FieldType.INTEGER;
  }
}
