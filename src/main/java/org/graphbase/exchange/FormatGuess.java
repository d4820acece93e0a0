package org.graphbase.exchange;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.graphbase.exchange.common.TextCursor;
import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/** Tells a file's format by its first lines. */
final class FormatGuess {
  private static final int SAMPLE = 1 << 16;

  /**
   * What a format is told by.
   *
   * @param start the first of the text, from its first character that is not blank
   * @param body the same, after any comments
   */
  record Sample(String text, String start, String body) {
    boolean isXml() {
      return start.startsWith("<");
    }
  }

  /** Formats that we do not read, and that would pass for an edge list. */
  private static final List<Map.Entry<String, Predicate<Sample>>> FOREIGN =
      List.of(
          Map.entry("UCINET's DL", Codec.opening("dl[\\s,]+(n[rcm]?\\s*=|n\\s+\\d|format)")),
          Map.entry("GDF", Codec.opening("nodedef>")),
          Map.entry("VNA", Codec.opening("\\*(node|tie) (data|properties)")),
          Map.entry("Tulip's TLP", Codec.opening("\\(tlp")),
          Map.entry("LEDA", Codec.opening("LEDA\\.GRAPH")),
          Map.entry(
              "TSPLIB",
              Codec.opening(
                  "(name|type|dimension|comment)\\s*:.*\\n\\s*(name|type|dimension|comment)\\s*:")));

  private FormatGuess() {}

  /**
   * The format of a text. The given one stands, unless it is null or the text plainly has another
   * format with the same extension.
   */
  static GraphFormat of(String text, @Nullable GraphFormat given) {
    if (given == GraphFormat.PAJEK && withoutComments(text).startsWith("p ")) {
      // NETGEN's networks have the same extension.
      return GraphFormat.DIMACS;
    } else if (given != null && !given.isEdgeList()) {
      return given;
    }
    String start = text.substring(0, Math.min(text.length(), SAMPLE)).stripLeading();
    Sample sample = new Sample(text, start, withoutComments(start));
    if (GraphFormat.MATRIX_MARKET.codec.recognizer().test(sample)) {
      return GraphFormat.MATRIX_MARKET;
    } else if (given != null) {
      return given;
    }
    for (GraphFormat format : GraphFormat.values()) {
      if (format.codec.recognizer().test(sample)) {
        return format;
      }
    }
    if (sample.isXml()) {
      throw new GraphBaseException("The file is XML or HTML, but neither GraphML nor GEXF.");
    }
    for (Map.Entry<String, Predicate<Sample>> foreign : FOREIGN) {
      if (foreign.getValue().test(sample)) {
        throw new GraphBaseException(
            "The file is in the format " + foreign.getKey() + ", which cannot be imported.");
      }
    }
    return GraphFormat.EDGES;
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
