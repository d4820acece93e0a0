package org.graphbase.exchange.matrix;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.exchange.table.Cells;
import org.graphbase.graph.Graph;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Reference;

/**
 * Writes the adjacency matrix as CSV, with the names along its top and down its side. An entry is a
 * length.
 */
public final class MatrixWriter {
  /** The most vertices, whose matrix takes 200 MB whatever the edges are. */
  private static final int MAX_VERTICES = 10_000;

  private MatrixWriter() {}

  public static void write(ExportView view, Writer out) throws IOException {
    if (view.n > MAX_VERTICES) {
      throw new GraphBaseException(
          "A full matrix is limited to "
              + Words.grouped(MAX_VERTICES)
              + " vertices, and this graph has "
              + Words.grouped(view.n)
              + ". Use Matrix Market (.mtx).");
    }
    view.dropId();
    view.dropUtilityFields();
    if (view.hasParallels()) {
      view.notes.add(
          "Added up the lengths of parallel edges, which Matrix Market would keep apart.");
    }
    String[] names = view.changedNames(UnaryOperator.identity());
    Arrays.setAll(names, vertex -> Cells.guarded(names[vertex], view.notes));
    out.write("," + String.join(",", names) + "\n");
    for (int vertex = 0; vertex < view.n; vertex++) {
      out.write(names[vertex]);
      for (BigInteger entry : row(view, vertex)) {
        out.write(entry.signum() == 0 ? ",0" : "," + entry);
      }
      out.write('\n');
    }
  }

  private static BigInteger[] row(ExportView view, int vertex) {
    Graph graph = view.graph;
    BigInteger[] row = new BigInteger[view.n];
    Arrays.fill(row, BigInteger.ZERO);
    for (int arc : graph.arcs(vertex)) {
      int tip = graph.tip(arc);
      if (tip != vertex || view.edgeOf(arc) == arc) {
        row[tip] = row[tip].add(BigInteger.valueOf(graph.length(arc)));
      }
      if (graph.length(arc) == 0 && view.edgeOf(arc) == arc) {
        view.notes.count(
            "Dropped {} of length 0, which Matrix Market would keep",
            "edge",
            () -> Reference.arc(arc).toString());
      }
    }
    return row;
  }
}
