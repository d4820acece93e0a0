package org.graphbase.draw.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.geometry.Points;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.meaning.Legends;
import org.graphbase.support.GraphBaseException;

/** Places from the vertex fields x and y, where the GraphBase keeps coordinates. y points up. */
public final class CoordinateLayout {
  private static final Pattern BOARD = Pattern.compile("\\bboard\\(");

  private static final int SAMPLED_PAIRS = 4000;

  private CoordinateLayout() {}

  /** Whether x and y tell nearly all vertices apart. */
  public static boolean applies(Subgraph graph) {
    if (!hasFields(graph.view.graph())) {
      return false;
    }
    Points points = stored(graph);
    Set<Point> distinct = new HashSet<>();
    for (int index = 0; index < graph.n(); index++) {
      distinct.add(points.get(index));
    }
    return distinct.size() >= (graph.n() < 20 ? 0.75 : 0.9) * graph.n();
  }

  /**
   * Whether x and y are meant as places. A known generator says so. Otherwise, where z is in use
   * too, they count only on a board that is not one row, or where neighbours are clearly closer
   * than other vertices.
   */
  public static boolean isMeant(Subgraph graph) {
    Graph whole = graph.view.graph();
    if (!applies(graph)) {
      return false;
    } else if (Legends.of(whole).placement() != null) {
      return true;
    } else if (whole.utilTypes().typeOf(Field.Z) == FieldType.UNUSED) {
      return Legends.of(whole).meaning(Field.X) == null;
    }
    Points points = stored(graph);
    if (points.bounds().width() == 0 || points.bounds().height() == 0) {
      return false;
    }
    return BOARD.matcher(whole.id()).find() || neighboursAreClose(graph, points);
  }

  public static Positions of(Subgraph graph) {
    if (!hasFields(graph.view.graph())) {
      throw new GraphBaseException(
          "This graph has no coordinates: its vertex fields x and y do not both hold integers."
              + " Choose another layout.");
    }
    Points points = stored(graph).normalized();
    Map<Point, Integer> sharing = new HashMap<>();
    for (int index = 0; index < graph.n(); index++) {
      // Vertices at one place wind outwards from it, like the seeds of a sunflower.
      int before = sharing.merge(points.get(index), 1, Integer::sum) - 1;
      Point aside = Point.polar(Separation.GOLDEN_ANGLE * before).times(0.2 * Math.sqrt(before));
      points.set(index, points.get(index).plus(aside));
    }
    return new Arrangement(graph, points.normalized()).positions();
  }

  private static Points stored(Subgraph graph) {
    Graph whole = graph.view.graph();
    // The layers of a solid board are set obliquely behind one another, within one square.
    boolean solid = isInteger(whole, Field.Z) && BOARD.matcher(whole.id()).find();
    double layers = 1;
    for (int index = 0; solid && index < graph.n(); index++) {
      layers = Math.max(layers, 1.0 + whole.integer(Field.Z, graph.vertex(index)));
    }
    Points points = new Points(graph.n());
    for (int index = 0; index < graph.n(); index++) {
      int vertex = graph.vertex(index);
      double depth = solid ? whole.integer(Field.Z, vertex) / layers : 0;
      points.x[index] = whole.integer(Field.X, vertex) + 0.9 * depth;
      points.y[index] = -(whole.integer(Field.Y, vertex) + 0.6 * depth);
    }
    return points;
  }

  private static boolean neighboursAreClose(Subgraph graph, Points points) {
    Random random = new Random(1);
    double apart = 0;
    for (int pair = 0; pair < SAMPLED_PAIRS; pair++) {
      apart += points.distance(random.nextInt(graph.n()), random.nextInt(graph.n()));
    }
    return graph.pairs() > 0 && Clutter.meanEdgeLength(graph, points) < 0.4 * apart / SAMPLED_PAIRS;
  }

  private static boolean hasFields(Graph graph) {
    return isInteger(graph, Field.X) && isInteger(graph, Field.Y);
  }

  private static boolean isInteger(Graph graph, Field field) {
    return graph.utilTypes().typeOf(field) == FieldType.INTEGER;
  }
}
