package org.graphbase.exchange.dimacs;

import java.io.IOException;
import java.io.Writer;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.support.internal.Words;

/** Writes DIMACS: "p edge" for an undirected graph, and "p sp" (shortest paths) for a digraph. */
public final class DimacsWriter {
  private DimacsWriter() {}

  public static void write(ExportView view, Writer out) throws IOException {
    view.dropNames(1);
    view.dropUtilityFields();
    out.write("c " + Words.printable(view.graph.id()) + "\n");
    out.write((view.directed ? "p sp " : "p edge ") + view.n + " " + view.edgeCount() + "\n");
    boolean lengths = view.directed || view.hasLengths();
    view.forEachEdge(
        (arc, source, target) -> {
          out.write((view.directed ? "a " : "e ") + (source + 1) + " " + (target + 1));
          out.write(lengths ? " " + view.graph.length(arc) + "\n" : "\n");
        });
  }
}
