package org.graphbase.exchange.adjlist;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.common.WordLines;
import org.graphbase.exchange.table.Preamble;
import org.graphbase.exchange.table.VertexTable;

/**
 * Reads lines that each have a vertex and its neighbours: "a b c" as NetworkX writes, or "a: b, c".
 */
public final class AdjacencyListReader {
  private AdjacencyListReader() {}

  public static void read(String text, ImportBuilder builder) {
    Preamble preamble = new Preamble(text);
    boolean directed = builder.isDirected(preamble.directed());
    boolean punctuated = !preamble.isOwn() && isPunctuated(text);
    int listed = VertexTable.read(builder);
    // The vertices that have lines come first, in the order of those lines.
    for (WordLines lines = new WordLines(text, "#%"); lines.advance(); ) {
      builder.vertices.mention(names(lines, punctuated).get(0));
    }
    for (WordLines lines = new WordLines(text, "#%"); lines.advance(); ) {
      List<String> names = names(lines, punctuated);
      int source = builder.vertices.mention(names.get(0));
      for (String name : names.subList(1, names.size())) {
        builder.edge(source, builder.vertices.mention(name), directed, lines.line());
      }
    }
    VertexTable.compare(listed, builder);
  }

  /**
   * Whether the first line that is more than a word has a colon or an arrow after its vertex, or
   * commas.
   */
  private static boolean isPunctuated(String text) {
    for (WordLines lines = new WordLines(text, "#%"); lines.advance(); ) {
      String first = lines.word(0);
      if (first.endsWith(":")
          || List.of(":", "->").contains(lines.word(1))
          || first.endsWith(",")) {
        return true;
      } else if (lines.size() > 1) {
        return false;
      }
    }
    return true;
  }

  private static List<String> names(WordLines lines, boolean punctuated) {
    List<String> names = new ArrayList<>();
    for (int index = 0; index < lines.size() && !lines.word(index).startsWith("#"); index++) {
      for (String name :
          punctuated ? lines.word(index).split("->|[:,;]", -1) : new String[] {lines.word(index)}) {
        if (!name.isEmpty()) {
          names.add(name);
        }
      }
    }
    if (names.isEmpty()) {
      throw lines.fault("the line names no vertex.");
    }
    return names;
  }
}
