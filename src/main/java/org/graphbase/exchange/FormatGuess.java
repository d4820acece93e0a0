package org.graphbase.exchange;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.graphbase.exchange.common.TextCursor;
import org.graphbase.exchange.graph6.Graph6Reader;
import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/** Tells a file's format by its first lines. */
final class FormatGuess {
  private static final int SAMPLE = 1 << 16;

  /** How files begin, after any comments. */
  private static final List<Map.Entry<GraphFormat, Pattern>> KNOWN =
      List.of(
          known(GraphFormat.JSON, "\\{\\s*\""),
          known(GraphFormat.DOT, "(strict\\s+)?(di)?graph\\b[^{\\[\\n]*\\s*\\{"),
          known(GraphFormat.GML, "((creator|version)\\s.*\\s*){0,2}graph\\s*\\["),
          known(GraphFormat.PAJEK, "\\*(vertices\\s+\\d|network\\s)"),
          known(
              GraphFormat.DIMACS,
              "p\\s+[a-z]+\\s+\\d+\\s+\\d|33D32945 |section (graph|comment)\\s*\\n"));

  /** Formats that we do not read, and that would pass for an edge list. */
  private static final List<Map.Entry<String, Pattern>> FOREIGN =
      List.of(
          known("UCINET's DL", "dl[\\s,]+(n[rcm]?\\s*=|n\\s+\\d|format)"),
          known("GDF", "nodedef>"),
          known("VNA", "\\*(node|tie) (data|properties)"),
          known("Tulip's TLP", "\\(tlp"),
          known("LEDA", "LEDA\\.GRAPH"),
          known(
              "TSPLIB",
              "(name|type|dimension|comment)\\s*:.*\\n\\s*(name|type|dimension|comment)\\s*:"));

  private static <T> Map.Entry<T, Pattern> known(T format, String opening) {
    return Map.entry(format, Pattern.compile(opening, Pattern.CASE_INSENSITIVE));
  }

  private FormatGuess() {}

  /**
   * The given format, unless it is none, or the text plainly has another that shares its extension.
   */
  static GraphFormat of(String text, @Nullable GraphFormat given) {
    if (given == GraphFormat.PAJEK && withoutComments(text).startsWith("p ")) {
      // NETGEN's networks have the same extension.
      return GraphFormat.DIMACS;
    } else if (given != null && !given.isEdgeList()) {
      return given;
    }
    String start = text.substring(0, Math.min(text.length(), SAMPLE)).stripLeading();
    if (start.startsWith("%%MatrixMarket") || start.startsWith("%MatrixMarket")) {
      return GraphFormat.MATRIX_MARKET;
    } else if (given != null) {
      return given;
    } else if (start.startsWith("<")) {
      return ofXml(start);
    }
    String body = withoutComments(start);
    for (Map.Entry<GraphFormat, Pattern> known : KNOWN) {
      if (known.getValue().matcher(body).lookingAt()) {
        return known.getKey();
      }
    }
    for (Map.Entry<String, Pattern> foreign : FOREIGN) {
      if (foreign.getValue().matcher(body).lookingAt()) {
        throw new GraphBaseException(
            "The file is in the format " + foreign.getKey() + ", which cannot be imported.");
      }
    }
    return Graph6Reader.recognizes(text) ? GraphFormat.GRAPH6 : GraphFormat.EDGES;
  }

  private static GraphFormat ofXml(String start) {
    if (start.contains("<gexf")) {
      return GraphFormat.GEXF;
    } else if (start.contains("graphml")) {
      return GraphFormat.GRAPHML;
    }
    throw new GraphBaseException("The file is XML or HTML, but neither GraphML nor GEXF.");
  }

  private static String withoutComments(String start) {
    TextCursor cursor = new TextCursor(start);
    while (true) {
      cursor.skipWhile(TextCursor::isSpace);
      if (cursor.take("/*")) {
        while (!cursor.take("*/") && cursor.peek() != TextCursor.END) {
          cursor.next();
        }
      } else if (cursor.sees("#")
          || cursor.sees("%")
          || cursor.sees("//")
          || cursor.sees("c ")
          || cursor.sees("c\t")
          || cursor.sees("c\n")) {
        cursor.takeLine();
      } else {
        return start.substring(cursor.offset());
      }
    }
  }
}
