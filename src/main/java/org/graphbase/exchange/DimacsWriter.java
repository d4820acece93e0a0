package org.graphbase.exchange;

import java.io.IOException;
import java.io.Writer;
import org.graphbase.support.Words;

/** Writes DIMACS: "p edge" for an undirected graph, and "p sp" (shortest paths) for a digraph. */
final class DimacsWriter {
  private DimacsWriter() {}

  static void write(Outgoing outgoing, Writer out) throws IOException {
    outgoing.dropNames(1);
    outgoing.dropUtilityFields();
    out.write("c " + Words.printable(outgoing.graph.id()) + "\n");
    out.write(
        (outgoing.directed ? "p sp " : "p edge ") + outgoing.n + " " + outgoing.edgeCount() + "\n");
    boolean lengths = outgoing.directed || outgoing.hasLengths();
    outgoing.forEachEdge(
        (arc, source, target) -> {
          out.write((outgoing.directed ? "a " : "e ") + (source + 1) + " " + (target + 1));
          out.write(lengths ? " " + outgoing.graph.length(arc) + "\n" : "\n");
        });
  }
}
