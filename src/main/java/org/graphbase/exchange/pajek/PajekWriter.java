package org.graphbase.exchange.pajek;

import java.io.IOException;
import java.io.Writer;
import org.graphbase.exchange.common.ExportView;

/** Writes a network for Pajek, with distinct labels, since NetworkX takes them for the vertices. */
public final class PajekWriter {
  private PajekWriter() {}

  public static void write(ExportView view, Writer out) throws IOException {
    view.dropId();
    view.dropUtilityFields();
    out.write("*Vertices " + view.n + "\n");
    String[] labels = view.changedNames(name -> name.replace('\\', '/'));
    for (int vertex = 0; vertex < view.n; vertex++) {
      out.write((vertex + 1) + " \"" + labels[vertex] + "\"\n");
    }
    out.write(view.directed ? "*Arcs\n" : "*Edges\n");
    boolean lengths = view.hasLengths();
    view.forEachEdge(
        (arc, source, target) ->
            out.write(
                (source + 1)
                    + " "
                    + (target + 1)
                    + (lengths ? " " + view.graph.length(arc) : "")
                    + "\n"));
  }
}
