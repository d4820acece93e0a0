package org.graphbase.ide.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphbase.draw.Layouts;
import org.graphbase.draw.geometry.Point;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.graph.meaning.Legend;
import org.graphbase.graph.meaning.Legends;
import org.graphbase.graph.meaning.Meaning;
import org.graphbase.ide.structure.Restructuring;
import org.graphbase.text.Edit;

/** "Keep this layout": writes the places of the vertices into their fields x and y. */
public final class KeepLayout {
  /** How far apart neighbours typically are in those fields, which hold integers. */
  private static final int GAP = 100;

  private KeepLayout() {}

  /** The place of a vertex in the drawing, where y grows downwards. */
  public record Place(double x, double y) {}

  /** The edits that write the place of every vertex. */
  public static List<Edit> edits(Restructuring change, Place[] given) {
    Point[] places =
        Arrays.stream(given)
            .map(place -> DrawnLayout.check(place == null ? null : new Point(place.x, place.y)))
            .toArray(Point[]::new);
    return change.setPositions(scaled(places, Point::x), scaled(places, place -> -place.y()));
  }

  /**
   * One coordinate of each place as an integer, counted from the least so that none is negative.
   */
  private static long[] scaled(Point[] places, ToDoubleFunction<Point> coordinate) {
    double least = Arrays.stream(places).mapToDouble(coordinate).min().orElse(0);
    return Arrays.stream(places)
        .mapToLong(place -> Math.round(GAP * (coordinate.applyAsDouble(place) - least)))
        .toArray();
  }

  /**
   * A sentence on the data that x and y now hold, if any. A generator's coordinates are data too:
   * programs take them for a square or a city's place.
   */
  public static Optional<String> dataLost(Graph graph) {
    Legend legend = Legends.of(graph);
    List<Field> used = Stream.of(Field.X, Field.Y).filter(field -> isInUse(graph, field)).toList();
    if (used.isEmpty()
        || (used.stream().allMatch(field -> legend.meaning(field) == null)
            && Layouts.hasCoordinates(EdgeView.of(graph)))) {
      return Optional.empty();
    }
    List<String> losses =
        used.stream()
            .map(
                field -> {
                  Meaning meaning = legend.meaning(field);
                  return field.label()
                      + " holds "
                      + (meaning == null ? "other data" : meaning.description());
                })
            .toList();
    return Optional.of(
        "The places would go into the vertex fields x and y, but "
            + String.join(", and ", losses)
            + ".");
  }

  private static boolean isInUse(Graph graph, Field field) {
    return graph.utilTypes().typeOf(field) == FieldType.INTEGER
        && IntStream.of(graph.vertices()).anyMatch(vertex -> graph.integer(field, vertex) != 0);
  }
}
