package org.graphbase.exchange.dot;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.graph.Graph;

/** Writes DOT. Every name is quoted, so none can become a keyword, an attribute or markup. */
public final class DotWriter {
  /** An id cannot escape a backslash, and Graphviz keeps those that begin with % for itself. */
  private static final Pattern NOT_ID = Pattern.compile("[\\\\\\p{Cntrl}]|^%");

  private DotWriter() {}

  public static void write(ExportView view, Writer out) throws IOException {
    Graph graph = view.graph;
    view.dropUtilityFields();
    String title = graph.id().replace('\\', '/');
    if (!title.equals(graph.id())) {
      view.notes.add("Put / for each backslash in the graph's id.");
    }
    out.write((view.directed ? "digraph \"" : "graph \"") + title + "\" {\n");
    String[] ids = view.distinctNames(name -> NOT_ID.matcher(name).replaceAll("_"));
    for (int vertex = 0; vertex < view.n; vertex++) {
      String label = graph.name(vertex).replace("\\", "\\\\").replace("&", "&amp;");
      out.write("  \"" + ids[vertex] + "\"");
      out.write(label.equals(ids[vertex]) ? ";\n" : " [label=\"" + label + "\"];\n");
    }
    String link = view.directed ? "\" -> \"" : "\" -- \"";
    boolean lengths = view.hasLengths();
    view.forEachEdge(
        (arc, source, target) -> {
          out.write("  \"" + ids[source] + link + ids[target] + "\"");
          // Not "weight": that makes an edge shorter, and dot refuses a negative one.
          out.write(lengths ? " [len=" + graph.length(arc) + "];\n" : ";\n");
        });
    out.write("}\n");
  }
}
