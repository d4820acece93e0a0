package org.graphbase.exchange.edgelist;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.builder.ImportedVertices;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.exchange.table.RowReader;
import org.graphbase.exchange.table.RowReader.Row;
import org.graphbase.exchange.table.Table;
import org.graphbase.support.internal.Advice;
import org.jspecify.annotations.Nullable;

/**
 * A first row that gives the size of the graph: n and m, or n, n and m, as contests and textbooks
 * have it; or n alone, perhaps with m alone in the next row.
 *
 * @param line the line of the last count
 */
record CountsLine(int line, long vertices) {
  /** With fewer edges than this, a first edge fits the counts too often by chance. */
  private static final int FEW_EDGES = 6;

  /**
   * The line of counts that a table begins with, or null. If the reading is doubtful either way, a
   * note says so.
   */
  static @Nullable CountsLine of(Table table, @Nullable Boolean header, Notes notes) {
    Row first = table.sample.get(0);
    long n = Numbers.natural(first.cell(0));
    int size = first.cells().size();
    if (n <= 0 || size > 3 || table.sample.size() < 2 || Boolean.FALSE.equals(header)) {
      return null;
    }
    Row second = table.sample.get(1);
    Row last = size == 1 && second.cells().size() == 1 ? second : first;
    long m = Numbers.natural(last.cell(last.cells().size() - 1));
    if (m < 0
        || (size == 3 && !first.cell(1).equals(first.cell(0)))
        || !mayHold(table.sample, last, n)) {
      return null;
    }
    long rows = 0;
    Set<String> ends = new HashSet<>();
    RowReader reader = table.rows();
    for (Row row = reader.next(); row != null && ends.size() <= n; row = reader.next()) {
      if (row.line() > last.line()) {
        rows++;
        ends.add(row.cell(0));
        ends.add(row.cell(1));
      }
    }
    // Some files count an edge once and list it twice. One name alone could only be a vertex.
    boolean counted = (size == 1 && last.equals(first)) || rows == m || rows == 2 * m;
    if (ends.size() > n || ends.contains("") || (!counted && header == null)) {
      return null;
    }
    boolean likeAnEdge =
        size == 2
            && second.cells().size() == 2
            && (n > 2L * ends.size()
                || (rows < FEW_EDGES
                    && ends.contains(first.cell(0))
                    && ends.contains(first.cell(1))));
    if (header == null && likeAnEdge) {
      notes.add(
          "Read " + first.shown() + " as an edge. If it holds the counts of vertices and edges, ",
          Advice.HEADER);
      return null;
    } else if (header == null) {
      notes.add(
          "Read "
              + first.shown()
              + " as the counts that give the graph's size. If it is a row like the others, ",
          Advice.NO_HEADER);
    }
    return new CountsLine(last.line(), n);
  }

  private static boolean mayHold(List<Row> sample, Row last, long n) {
    for (Row row : sample) {
      if (row.line() > last.line()
          && Math.max(Numbers.natural(row.cell(0)), Numbers.natural(row.cell(1))) > n) {
        return false;
      }
    }
    return true;
  }

  /** Adds the vertices that no edge has, which are the unused numbers from 0 or from 1. */
  void addIsolated(ImportBuilder builder) {
    ImportedVertices known = builder.vertices;
    known.requireRoom(vertices, line);
    int first = known.find("0") == ImportedVertices.UNKNOWN ? 1 : 0;
    for (long number = first; known.count() < vertices; number++) {
      known.mention(number);
    }
  }
}
