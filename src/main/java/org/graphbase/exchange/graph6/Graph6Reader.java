package org.graphbase.exchange.graph6;

import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.TextCursor;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;

/**
 * Reads the graphs of a file from nauty, one from each line, whose first character tells graph6
 * from sparse6 and digraph6. The three are defined in Brendan McKay's {@code formats.txt}, which
 * comes with nauty.
 */
public final class Graph6Reader {
  /** Each character holds six bits, added to this. */
  static final int BIAS = 63;

  /** Announces that the number of vertices takes more than one character. */
  static final char LONG_SIZE = '~';

  private final TextCursor cursor;
  private String code = "";
  private int line;
  private int at;

  public Graph6Reader(String text) {
    cursor = new TextCursor(text);
  }

  /** Reads the first graph, notes any others, and returns the name of its format. */
  public static String readFirst(String text, ImportBuilder builder) {
    Graph6Reader reader = new Graph6Reader(text);
    reader.skipToGraph();
    String format = reader.next(builder);
    builder.notes.moreGraphs(
        text.substring(reader.cursor.offset()).lines().filter(other -> !other.isBlank()).count());
    return format;
  }

  /**
   * Whether the first line is a graph: an edge list never is, since it has a separator or a digit.
   */
  public static boolean recognizes(String text) {
    Graph6Reader reader = new Graph6Reader(text);
    try {
      reader.skipToGraph();
      reader.takeCode();
      long n = reader.size();
      return reader.code.startsWith(":")
          || reader.code.length() - reader.at == reader.matrixCharacters(n);
    } catch (GraphBaseException other) {
      return false;
    }
  }

  public boolean hasNext() {
    skipToGraph();
    return cursor.peek() != TextCursor.END;
  }

  /** Reads the graph that {@link #hasNext} found, and returns the name of its format. */
  public String next(ImportBuilder builder) {
    takeCode();
    decode(builder);
    return code.startsWith(":") ? "sparse6" : code.startsWith("&") ? "digraph6" : "graph6";
  }

  private void skipToGraph() {
    cursor.skipWhile(TextCursor::isSpace);
    if (cursor.take(">>graph6<<") || cursor.take(">>sparse6<<") || cursor.take(">>digraph6<<")) {
      cursor.skipWhile(TextCursor::isSpace);
    }
  }

  private void takeCode() {
    line = cursor.line();
    int start = cursor.offset();
    at = cursor.take(":") || cursor.take("&") ? 1 : 0;
    cursor.skipWhile(unit -> unit >= BIAS && unit <= LONG_SIZE);
    code = cursor.since(start);
    int end = cursor.offset();
    String rest = cursor.takeLine();
    if (!rest.isBlank()) {
      throw cursor.fault(
          end, Notes.quoted(rest) + " is not graph6 or sparse6, whose characters run from ? to ~.");
    }
  }

  private long matrixCharacters(long n) {
    return ((code.startsWith("&") ? n * n : n * (n - 1) / 2) + 5) / 6;
  }

  private void decode(ImportBuilder builder) {
    boolean sparse = code.startsWith(":");
    boolean directed = code.startsWith("&");
    builder.listsEachEdgeOnce();
    builder.listsEachLoopOnce();
    long n = size();
    builder.vertices.claim(n, 0, line);
    long needed = matrixCharacters(n);
    if (!sparse && code.length() - at != needed) {
      throw Faults.at(
          line,
          "a graph of "
              + Words.count(n, "vertex", "vertices")
              + " needs "
              + Words.count(needed, "character")
              + " after its size, but there are "
              + Words.grouped(code.length() - at)
              + ".");
    }
    if (sparse) {
      edgeList(n, builder);
    } else {
      matrix((int) n, directed, builder);
    }
  }

  /** digraph6 has the whole matrix by rows, and graph6 its upper triangle by columns. */
  private void matrix(int n, boolean directed, ImportBuilder builder) {
    long bit = 0;
    for (int from = 0; from < n; from++) {
      for (int to = 0; to < (directed ? n : from); to++) {
        if (isSet(bit++)) {
          builder.edge(from, to, directed, line);
        }
      }
    }
  }

  /**
   * sparse6 has pairs of a bit, which steps the current vertex on, and a vertex. A later vertex
   * becomes the current one, and any other is joined to it. Padding, which lies within the last
   * character, is too short for a pair or steps past the last vertex.
   */
  private void edgeList(long n, ImportBuilder builder) {
    int width = vertexBits(n);
    long bits = 6L * (code.length() - at);
    long current = 0;
    for (long pair = 0; pair + width < bits; pair += 1 + width) {
      current += isSet(pair) ? 1 : 0;
      long other = 0;
      for (int digit = 1; digit <= width; digit++) {
        other = other << 1 | (isSet(pair + digit) ? 1 : 0);
      }
      if (Math.max(current, other) >= n) {
        if (bits - pair > 6) {
          builder.notes.add(
              "Ignored the end of line " + line + ", where the edges go past the last vertex.");
        }
        return;
      } else if (other > current) {
        current = other;
      } else {
        builder.edge((int) other, (int) current, false, line);
      }
    }
  }

  /** The number of bits in which sparse6 writes a vertex of a graph that has n. */
  static int vertexBits(long n) {
    return n <= 1 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(n - 1);
  }

  private boolean isSet(long bit) {
    return ((code.charAt(at + (int) (bit / 6)) - BIAS) & (32 >> (bit % 6))) != 0;
  }

  private long size() {
    int marks = code.startsWith("~~", at) ? 2 : code.startsWith("~", at) ? 1 : 0;
    int digits = Math.max(1, 3 * marks);
    at += marks;
    if (at + digits > code.length()) {
      throw Faults.at(line, "the line ends before the number of vertices does.");
    }
    long size = 0;
    for (int digit = 0; digit < digits; digit++) {
      size = size << 6 | (code.charAt(at++) - BIAS);
    }
    return size;
  }
}
