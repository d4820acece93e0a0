package org.graphbase.exchange.dimacs;

import java.util.Locale;
import org.graphbase.exchange.builder.AttributeColumn;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.WordLines;

/** Reads the graph of a Steiner tree problem, as the DIMACS and PACE challenges give it. */
final class SteinerReader {
  private SteinerReader() {}

  static boolean recognizes(String text) {
    return text.startsWith("33D32945") || text.regionMatches(true, 0, "section ", 0, 8);
  }

  static void read(String text, ImportBuilder builder) {
    WordLines lines = new WordLines(text, "#");
    AttributeColumn lengths = builder.lengths.from("weight", "the number after the ends");
    boolean inGraph = false;
    while (lines.advance()) {
      String kind = lines.word(0).toLowerCase(Locale.ROOT);
      if (kind.equals("section")) {
        inGraph = lines.word(1).equalsIgnoreCase("graph");
        if (!inGraph) {
          builder.notes.drop("section", lines.from(1));
        }
      } else if (inGraph && kind.equals("nodes") && builder.vertices.count() == 0) {
        builder.vertices.claim(lines.count(1, "expected the number of nodes."), 1, lines.line());
      } else if (inGraph && (kind.equals("e") || kind.equals("a"))) {
        int n = builder.vertices.count();
        int edge =
            builder.edge(
                lines.vertex(1, 1, n) - 1,
                lines.vertex(2, 1, n) - 1,
                kind.equals("a"),
                lines.line());
        lengths.put(edge, lines.word(3));
      } else if (inGraph && kind.equals("end")) {
        inGraph = false;
      } else if (inGraph && !kind.equals("edges") && !kind.equals("arcs")) {
        throw lines.fault(
            "expected Nodes, Edges, E, A or END, but found " + Notes.quoted(lines.word(0)) + ".");
      }
    }
    if (inGraph || builder.vertices.count() == 0) {
      throw lines.fault("the file ends without a whole SECTION Graph.");
    }
  }
}
