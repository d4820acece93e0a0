package org.graphbase.exchange.gml;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.graphbase.exchange.common.Entities;
import org.graphbase.exchange.common.ExportFields;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;

/** Writes GML as NetworkX wants it: ASCII, with distinct labels and parallel edges announced. */
public final class GmlWriter {
  private GmlWriter() {}

  public static void write(ExportView view, Writer out) throws IOException {
    Graph graph = view.graph;
    String[] ids = new String[view.n];
    Arrays.setAll(ids, Integer::toString);
    ExportFields fields = new ExportFields(view, ids);
    out.write("graph [\n  directed " + (view.directed ? 1 : 0) + "\n");
    out.write(view.hasParallels() ? "  multigraph 1\n" : "");
    out.write("  name " + quoted(graph.id()) + "\n");
    for (Map.Entry<String, String> entry : fields.description().entrySet()) {
      out.write("  " + entry.getKey() + " " + quoted(entry.getValue()) + "\n");
    }
    fields.forEach(
        RecordKind.GRAPH, 0, (attribute, value) -> out.write("  " + pair(attribute, value)));
    ExportFields.ValueAction inner =
        (attribute, value) -> out.write("    " + pair(attribute, value));
    String[] labels = view.distinctNames(UnaryOperator.identity());
    for (int vertex = 0; vertex < view.n; vertex++) {
      out.write("  node [\n    id " + vertex + "\n    label " + quoted(labels[vertex]) + "\n");
      if (!labels[vertex].equals(graph.name(vertex))) {
        out.write("    name " + quoted(graph.name(vertex)) + "\n");
      }
      fields.forEach(RecordKind.VERTEX, vertex, inner);
      out.write("  ]\n");
    }
    boolean lengths = view.hasLengths();
    view.forEachEdge(
        (arc, source, target) -> {
          out.write("  edge [\n    source " + source + "\n    target " + target + "\n");
          out.write(lengths ? "    weight " + graph.length(arc) + "\n" : "");
          out.write(
              fields.needsEdgeIds() ? "    id " + quoted(ExportFields.edgeId(arc)) + "\n" : "");
          fields.forEach(RecordKind.ARC, arc, inner);
          out.write("  ]\n");
        });
    out.write("]\n");
  }

  private static String pair(ExportFields.Attribute attribute, String value) {
    return attribute.name() + " " + (attribute.isInteger() ? value : quoted(value)) + "\n";
  }

  private static String quoted(String text) {
    return '"'
        + Entities.encode(text, unit -> unit < ' ' || unit > '~' || unit == '&' || unit == '\\')
        + '"';
  }
}
