package org.graphbase.exchange.adjlist;

import java.io.IOException;
import java.io.Writer;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.exchange.table.Cells;
import org.graphbase.exchange.table.Preamble;

/** Writes a line for each vertex, as NetworkX does: an edge is listed only at its lower end. */
public final class AdjacencyListWriter {
  private AdjacencyListWriter() {}

  public static void write(ExportView view, Writer out) throws IOException {
    view.dropId();
    view.dropLengths();
    view.dropUtilityFields();
    // The mark keeps the commas and colons in names from being read as separators.
    out.write(
        view.directed
            ? Preamble.DIRECTED + Preamble.ARCS_MARK
            : "# Undirected graph" + Preamble.EDGES_MARK);
    String[] names = view.changedNames(Cells::bare);
    for (int vertex = 0; vertex < view.n; vertex++) {
      out.write("\n" + names[vertex]);
      int[] arcs = view.graph.arcs(vertex);
      for (int at = arcs.length - 1; at >= 0; at--) {
        if (view.edgeOf(arcs[at]) == arcs[at]) {
          out.write(" " + names[view.graph.tip(arcs[at])]);
        }
      }
    }
    out.write('\n');
  }
}
