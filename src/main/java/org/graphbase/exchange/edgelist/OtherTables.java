package org.graphbase.exchange.edgelist;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.exchange.table.RowReader.Row;
import org.graphbase.exchange.table.Table;
import org.graphbase.support.internal.Advice;
import org.graphbase.support.internal.Note;

/** Tells when a table without a header looks like something other than an edge list. */
final class OtherTables {
  private OtherTables() {}

  /**
   * Notes each doubt, or refuses the table.
   *
   * @param guessed whether nothing said that this is an edge list
   */
  static void doubt(Table table, boolean guessed, Notes notes) {
    doubtRaggedRows(table, guessed, notes);
    doubtZerosAndOnes(table, guessed, notes);
    doubtCoordinates(table, notes);
  }

  /**
   * Notes, or refuses, rows of numbers that differ in length: each is more likely a vertex and its
   * neighbours.
   */
  private static void doubtRaggedRows(Table table, boolean guessed, Notes notes) {
    int width = 0;
    for (Row row : table.sample) {
      int size = row.cells().size();
      boolean plain = size > 1 && !row.cell(size - 1).startsWith("{");
      if (plain && width > 0 && size != width && Math.max(size, width) > 3) {
        Note doubt =
            new Note(
                "the rows differ in length. If each is a vertex and its neighbours, ",
                Advice.FORMAT,
                "adjlist");
        if (guessed) {
          throw Faults.at(row.line(), doubt);
        }
        notes.add(doubt.after("Read each row as one edge, though "));
        return;
      }
      width = plain ? size : width;
    }
  }

  /**
   * Notes, or refuses, wide rows of nothing but 0 and 1: they are more likely a matrix, such as one
   * of incidences.
   */
  private static void doubtZerosAndOnes(Table table, boolean guessed, Notes notes) {
    for (Row row : table.sample) {
      if (row.cells().size() <= 3 || !Set.of("0", "1").containsAll(row.cells())) {
        return;
      }
    }
    Note doubt =
        new Note(
            "the rows hold only 0 and 1, as those of a matrix do. An adjacency matrix is square; if each row is an edge, ",
            Advice.FORMAT,
            "edges");
    if (guessed) {
      throw Faults.at(table.sample.get(0).line(), doubt);
    }
    notes.add(
        "Read each row as one edge, though the rows hold only 0 and 1, as those of a matrix do.");
  }

  /**
   * Notes a table that looks like coordinates. A vertex may be named 2.5, as on a board; but such
   * names recur, and coordinates seldom do.
   */
  private static void doubtCoordinates(Table table, Notes notes) {
    Set<String> ends = new HashSet<>();
    boolean fractions = false;
    for (Row row : table.sample) {
      for (String end : List.of(row.cell(0), row.cell(1))) {
        BigDecimal number = Numbers.parse(end, '.');
        if (number == null) {
          return;
        }
        fractions = fractions || number.stripTrailingZeros().scale() > 0;
        ends.add(end);
      }
    }
    int rows = table.sample.size();
    if (fractions && rows > 2 && ends.size() > 1.5 * rows) {
      notes.add(
          "Read each row as one edge, though the ends are fractions that seldom recur, as the coordinates of points are.");
    }
  }
}
