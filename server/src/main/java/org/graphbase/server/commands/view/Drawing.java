package org.graphbase.server.commands.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graphbase.document.index.Entry;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.server.commands.view.StoredPositions.Point;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * What to draw. The extension's {@code src/views/protocol.ts} describes each field.
 *
 * @param focus the vertex or line to highlight, such as "V3" or "A4"
 */
record Drawing(
    String id,
    String summary,
    boolean directed,
    boolean whole,
    boolean geometric,
    List<Vertex> vertices,
    List<Edge> edges,
    @Nullable String focus) {

  record Vertex(int index, String name, boolean more, @Nullable Double x, @Nullable Double y) {}

  record Edge(int arc, int from, int to, String length) {}

  /** The drawing for a cursor that is on a record; one outside the graph highlights nothing. */
  static Drawing of(Sketch sketch, RecordKind kind, long number) {
    Graph graph = sketch.graph;
    int line = kind == RecordKind.ARC ? sketch.lineOf(number) : Graph.NONE;
    boolean onVertex = kind == RecordKind.VERTEX && number >= 0 && number < sketch.n();
    int centre = line != Graph.NONE ? sketch.tail(line) : onVertex ? (int) number : 0;
    boolean whole = Excerpt.holdsAll(sketch);
    Excerpt excerpt = whole ? Excerpt.all(sketch) : Excerpt.around(sketch, centre, line);

    Map<Integer, Point> places = StoredPositions.of(graph, excerpt.vertices());
    List<Vertex> vertices = new ArrayList<>();
    for (int vertex : excerpt.vertices()) {
      Point place = places.get(vertex);
      vertices.add(
          new Vertex(
              vertex,
              Words.printable(graph.name(vertex)),
              excerpt.isCutAt(sketch, vertex),
              place == null ? null : place.x(),
              place == null ? null : place.y()));
    }
    return new Drawing(
        Words.printable(graph.id()),
        Words.count(sketch.n(), "vertex", "vertices")
            + ", "
            + Words.count(sketch.lineCount(), sketch.directed ? "arc" : "edge"),
        sketch.directed,
        whole,
        StoredPositions.areGeometric(sketch, excerpt, places),
        vertices,
        excerpt.lines().stream()
            .map(
                arc ->
                    new Edge(
                        arc, sketch.tail(arc), graph.tip(arc), Long.toString(graph.length(arc))))
            .toList(),
        onVertex || line != Graph.NONE ? Entry.label(kind, onVertex ? number : line) : null);
  }
}
