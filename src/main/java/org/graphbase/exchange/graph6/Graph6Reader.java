package org.graphbase.exchange.graph6;

import java.io.StringReader;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.TextCursor;
import org.graphbase.support.Words;
import org.jgrapht.nio.graph6.Graph6Sparse6EventDrivenImporter;

/**
 * Reads the first graph of a file from nauty, whose first character tells graph6 from sparse6 and
 * digraph6. JGraphT decodes the former two, once their characters and sizes have been checked.
 */
public final class Graph6Reader {
  /** Each character holds six bits, added to this. */
  static final int BIAS = 63;

  /** Announces that the number of vertices takes more than one character. */
  static final char LONG_SIZE = '~';

  private final String code;
  private final int line;
  private int at;

  private Graph6Reader(String code, int line) {
    this.code = code;
    this.line = line;
  }

  public static void read(String text, ImportBuilder builder) {
    TextCursor cursor = new TextCursor(text);
    cursor.skipWhile(TextCursor::isSpace);
    if (cursor.take(">>graph6<<") || cursor.take(">>sparse6<<") || cursor.take(">>digraph6<<")) {
      cursor.skipWhile(TextCursor::isSpace);
    }
    int line = cursor.line();
    int start = cursor.offset();
    if (!cursor.take(":")) {
      cursor.take("&");
    }
    cursor.skipWhile(unit -> unit >= BIAS && unit <= LONG_SIZE);
    String code = cursor.since(start);
    int end = cursor.offset();
    String rest = cursor.takeLine();
    if (!rest.isBlank()) {
      throw cursor.fault(
          end, Notes.quoted(rest) + " is not graph6 or sparse6, whose characters run from ? to ~.");
    }
    new Graph6Reader(code, line).decode(builder);
    builder.notes.moreGraphs(
        text.substring(cursor.offset()).lines().filter(other -> !other.isBlank()).count());
  }

  private void decode(ImportBuilder builder) {
    boolean sparse = code.startsWith(":");
    boolean directed = code.startsWith("&");
    at = sparse || directed ? 1 : 0;
    long n = size();
    builder.vertices.claim(n, 0, code.length(), line);
    long needed = ((directed ? n * n : n * (n - 1) / 2) + 5) / 6;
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
    if (sparse && n <= 1) {
      // JGraphT fails where a vertex's number has no bits. Each 0 is then a self-loop.
      for (long bit = 0; n == 1 && bit < 6L * (code.length() - at) && !isSet(bit); bit++) {
        builder.edge(0, 0, false, line);
      }
    } else if (directed) {
      for (long bit = 0; bit < n * n; bit++) {
        if (isSet(bit)) {
          builder.edge((int) (bit / n), (int) (bit % n), true, line);
        }
      }
    } else if (at < code.length()) {
      Graph6Sparse6EventDrivenImporter importer = new Graph6Sparse6EventDrivenImporter();
      importer.addEdgeConsumer(
          ends -> builder.edge(ends.getFirst(), ends.getSecond(), false, line));
      importer.importInput(new StringReader(code));
    }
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
