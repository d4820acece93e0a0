package org.graphbase.exchange.gml;

import java.io.IOException;
import java.io.Writer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.graphbase.exchange.common.Entities;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.graph.Graph;

/** Writes GML as NetworkX wants it: ASCII, with distinct labels and parallel edges announced. */
public final class GmlWriter {
  private GmlWriter() {}

  public static void write(ExportView view, Writer out) throws IOException {
    Graph graph = view.graph;
    view.dropUtilityFields();
    out.write("graph [\n  directed " + (view.directed ? 1 : 0) + "\n");
    long[] pairs = view.sortedPairs(view.directed);
    if (IntStream.range(1, pairs.length).anyMatch(at -> pairs[at] == pairs[at - 1])) {
      out.write("  multigraph 1\n");
    }
    out.write("  name " + quoted(graph.id()) + "\n");
    String[] labels = view.distinctNames(UnaryOperator.identity());
    for (int vertex = 0; vertex < view.n; vertex++) {
      out.write("  node [\n    id " + vertex + "\n    label " + quoted(labels[vertex]) + "\n");
      if (!labels[vertex].equals(graph.name(vertex))) {
        out.write("    name " + quoted(graph.name(vertex)) + "\n");
      }
      out.write("  ]\n");
    }
    boolean lengths = view.hasLengths();
    view.forEachEdge(
        (arc, source, target) -> {
          out.write("  edge [\n    source " + source + "\n    target " + target + "\n");
          out.write(lengths ? "    weight " + graph.length(arc) + "\n  ]\n" : "  ]\n");
        });
    out.write("]\n");
  }

  private static String quoted(String text) {
    return '"'
        + Entities.encode(text, unit -> unit < ' ' || unit > '~' || unit == '&' || unit == '\\')
        + '"';
  }
}
