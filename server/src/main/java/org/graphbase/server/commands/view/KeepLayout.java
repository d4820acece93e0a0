package org.graphbase.server.commands.view;

import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphbase.document.structure.Restructuring;
import org.graphbase.draw.Layouts;
import org.graphbase.draw.layout.Point;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.graph.meaning.Legend;
import org.graphbase.graph.meaning.Legends;
import org.graphbase.graph.meaning.Meaning;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.Refusal;
import org.graphbase.text.Edit;
import org.jspecify.annotations.Nullable;

/** "Keep this layout": writes the places of the vertices into their fields x and y. */
final class KeepLayout {
  /** How far apart neighbours typically are in those fields, which hold integers. */
  private static final int GAP = 100;

  private KeepLayout() {}

  /** Arguments: the file, the place of every vertex, and whether data may be overwritten. */
  static @Nullable Object run(Call call) {
    Point[] places = call.arguments().as(Point[].class, 1, "the places");
    Arrays.stream(places).forEach(DrawnLayout::check);
    Restructuring change = new Restructuring(call.document());
    List<Edit> edits =
        change.setPositions(scaled(places, Point::x), scaled(places, place -> -place.y()));
    if (!(call.arguments().json(2) instanceof JsonPrimitive flag && flag.getAsBoolean())) {
      refuseToLoseData(change.graph());
    }
    call.apply("Keep this layout", edits);
    return null;
  }

  /** Counted from the least, so that none is negative. */
  private static long[] scaled(Point[] places, ToDoubleFunction<Point> coordinate) {
    double least = Arrays.stream(places).mapToDouble(coordinate).min().orElse(0);
    return Arrays.stream(places)
        .mapToLong(place -> Math.round(GAP * (coordinate.applyAsDouble(place) - least)))
        .toArray();
  }

  /** A generator's coordinates are data too: programs take them for a square or a city's place. */
  private static void refuseToLoseData(Graph graph) {
    Legend legend = Legends.of(graph);
    List<Field> used = Stream.of(Field.X, Field.Y).filter(field -> isInUse(graph, field)).toList();
    if (used.isEmpty()
        || (used.stream().allMatch(field -> legend.meaning(field) == null)
            && Layouts.hasCoordinates(EdgeView.of(graph)))) {
      return;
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
    throw new Refusal(
        "The places would go into the vertex fields x and y, but "
            + String.join(", and ", losses)
            + ".",
        Map.of("holdsData", true));
  }

  private static boolean isInUse(Graph graph, Field field) {
    return graph.utilTypes().typeOf(field) == FieldType.INTEGER
        && IntStream.of(graph.vertices()).anyMatch(vertex -> graph.integer(field, vertex) != 0);
  }
}
