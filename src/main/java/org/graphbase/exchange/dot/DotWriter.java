package org.graphbase.exchange.dot;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.graphbase.draw.LayoutKind;
import org.graphbase.draw.Layouts;
import org.graphbase.draw.geometry.Box;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.geometry.Points;
import org.graphbase.exchange.common.ExportFields;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.exchange.common.Notes;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Words;

/** Writes DOT. Every name is quoted, so none can become a keyword, an attribute or markup. */
public final class DotWriter {
  /**
   * Matches what an id cannot hold: a backslash, which it cannot escape, a control character, or a
   * leading %, which Graphviz reserves.
   */
  private static final Pattern NOT_ID = Pattern.compile("[\\\\\\p{Cntrl}]|^%");

  /**
   * The most vertices that get positions. Laying out a larger graph would take far longer than
   * writing it.
   */
  private static final int MAX_PLACED = 10_000;

  private final ExportView view;
  private final Writer out;
  private final String[] ids;
  private final ExportFields fields;

  private DotWriter(ExportView view, Writer out) {
    this.view = view;
    this.out = out;
    ids = view.distinctNames(name -> NOT_ID.matcher(name).replaceAll("_"));
    fields = new ExportFields(view, ids);
  }

  public static void write(ExportView view, Writer out) throws IOException {
    new DotWriter(view, out).document();
  }

  private void document() throws IOException {
    Graph graph = view.graph;
    out.write((view.directed ? "digraph " : "graph ") + quoted(graph.id()) + " {\n");
    List<String> own = new ArrayList<>();
    fields.description().forEach((name, value) -> own.add(name + "=" + quoted(value)));
    statement("graph", own, RecordKind.GRAPH, 0);
    List<String> places = places();
    for (int vertex = 0; vertex < view.n; vertex++) {
      String label = graph.name(vertex).replace("\\", "\\\\").replace("&", "&amp;");
      List<String> attributes =
          new ArrayList<>(
              label.equals(ids[vertex]) ? List.of() : List.of("label=\"" + label + "\""));
      if (!places.isEmpty()) {
        attributes.add("pos=\"" + places.get(vertex) + "\"");
      }
      statement('"' + ids[vertex] + '"', attributes, RecordKind.VERTEX, vertex);
    }
    String link = view.directed ? "\" -> \"" : "\" -- \"";
    boolean lengths = view.hasLengths();
    view.forEachEdge(
        (arc, source, target) -> {
          // The length is not written as "weight", which would make the edge shorter, and which dot
          // refuses if it is negative.
          List<String> attributes =
              new ArrayList<>(
                  lengths
                      ? List.of("len=" + graph.length(arc), "label=" + graph.length(arc))
                      : List.of());
          if (fields.needsEdgeIds()) {
            attributes.add("id=" + ExportFields.edgeId(arc));
          }
          statement('"' + ids[source] + link + ids[target] + '"', attributes, RecordKind.ARC, arc);
        });
    out.write("}\n");
  }

  private void statement(String subject, List<String> attributes, RecordKind kind, int record)
      throws IOException {
    fields.forEach(
        kind,
        record,
        (attribute, value) ->
            attributes.add(
                attribute.name() + "=" + (attribute.isInteger() ? value : quoted(value))));
    if (!attributes.isEmpty() || kind != RecordKind.GRAPH) {
      out.write(
          "  "
              + subject
              + (attributes.isEmpty() ? "" : " [" + String.join(", ", attributes) + "]")
              + ";\n");
    }
  }

  /**
   * The places of our own drawing, in points, far enough apart for Graphviz's ovals around the
   * names.
   */
  private List<String> places() {
    if (view.n > MAX_PLACED || view.edgeCount() > 10 * MAX_PLACED) {
      view.notes.add(
          "Left out the positions, which are written for up to "
              + Words.grouped(MAX_PLACED)
              + " vertices and ten times as many edges.");
      return List.of();
    }
    int[] vertices = view.graph.vertices();
    Map<Integer, Point> points =
        Layouts.arrange(EdgeView.of(view.graph), vertices, LayoutKind.AUTO, Progress.NONE).points();
    double letters =
        Arrays.stream(vertices).map(vertex -> view.graph.name(vertex).length()).average().orElse(0);
    double gap = Math.min(200, 80 + 8 * letters);
    Box box = Points.of(List.copyOf(points.values())).bounds();
    List<String> places = new ArrayList<>();
    for (int vertex : vertices) {
      Point point = requireNonNull(points.get(vertex));
      places.add(
          Math.round(gap * (point.x() - box.left()))
              + ","
              + Math.round(gap * (box.bottom() - point.y())));
    }
    return places;
  }

  private String quoted(String text) {
    if (text.contains("\\")) {
      view.notes.count("Put / for each backslash in {}", "string", () -> Notes.quoted(text));
    }
    return '"' + text.replace('\\', '/') + '"';
  }
}
