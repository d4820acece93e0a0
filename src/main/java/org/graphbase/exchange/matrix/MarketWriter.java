package org.graphbase.exchange.matrix;

import java.io.IOException;
import java.io.Writer;
import org.graphbase.exchange.common.ExportView;

/** Writes the adjacency matrix for Matrix Market, with an entry for each edge or arc. */
public final class MarketWriter {
  private MarketWriter() {}

  public static void write(ExportView view, Writer out) throws IOException {
    view.dropId();
    view.dropNames(1);
    view.dropUtilityFields();
    if (view.hasParallels()) {
      view.notes.add("Wrote an entry for each parallel edge. Other programs add those up.");
    }
    boolean lengths = view.hasLengths();
    out.write(
        "%%MatrixMarket matrix coordinate "
            + (lengths ? "integer " : "pattern ")
            + (view.directed ? "general\n" : "symmetric\n"));
    out.write(view.n + " " + view.n + " " + view.edgeCount() + "\n");
    // A symmetric matrix lists its lower triangle, and an edge's source is its lower end.
    view.forEachEdge(
        (arc, source, target) -> {
          out.write(
              view.directed
                  ? (source + 1) + " " + (target + 1)
                  : (target + 1) + " " + (source + 1));
          out.write(lengths ? " " + view.graph.length(arc) + "\n" : "\n");
        });
  }
}
