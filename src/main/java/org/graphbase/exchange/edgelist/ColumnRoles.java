package org.graphbase.exchange.edgelist;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphbase.exchange.builder.ImportedLengths;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.ImportAdvice;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.exchange.edgelist.RowReader.Row;
import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/**
 * What the columns of an edge list mean, and where its edges begin.
 *
 * @param header the row that names the columns, or {@link #NO_HEADER}
 * @param length the column of the lengths, or -1
 */
record ColumnRoles(Row header, int source, int target, int length) {
  static final Row NO_HEADER = new Row(0, List.of());

  private static final int SAMPLE_ROWS = 100;
  private static final int MAX_TITLE_ROWS = 10;
  private static final String END = "(node|vertex|id|name|city|endpoint)";
  private static final Pattern SOURCE =
      Pattern.compile(
          END
              + "?(source|src|from|start|origin|tail|parent|u|von|quelle)"
              + END
              + "{0,2}|"
              + END
              + "[1a]");
  private static final Pattern TARGET =
      Pattern.compile(
          END
              + "?(target|tgt|dst|dest|destination|to|end|head|child|v|nach|ziel)"
              + END
              + "{0,2}|"
              + END
              + "[2b]");

  /**
   * Decides from the first rows. The rest are read only to see whether the first row's names recur,
   * which makes it an edge.
   *
   * @param stated whether there is a header, if the user says
   */
  static ColumnRoles of(Supplier<RowReader> table, @Nullable Boolean stated, Notes notes) {
    List<Row> sample = new ArrayList<>();
    RowReader rows = table.get();
    for (Row row; sample.size() < SAMPLE_ROWS && (row = rows.next()) != null; ) {
      sample.add(row);
    }
    if (sample.isEmpty()) {
      throw new GraphBaseException("The file has nothing but comments and empty rows.");
    }
    refuseMatrix(sample);
    int margin = sample.stream().mapToInt(ColumnRoles::firstFilled).min().orElse(0);
    if (Boolean.FALSE.equals(stated)) {
      return plain(sample, margin);
    }
    for (int index = 0; index < Math.min(MAX_TITLE_ROWS, sample.size()); index++) {
      Row row = sample.get(index);
      int source = find(row, SOURCE);
      int target = find(row, TARGET);
      if (source >= 0 && target >= 0) {
        boolean usual = word(row, source).equals("source") && word(row, target).equals("target");
        boolean atTop = sample.subList(0, index).stream().allMatch(ColumnRoles::isTitle);
        boolean certain = atTop && (usual || stated != null);
        boolean possible = usual || (atTop && index + 1 < sample.size());
        if (certain || (possible && !recurs(table, row, source, target))) {
          if (!usual && stated == null) {
            noteHeader(row, notes);
          }
          return headed(sample, index, source, target, notes);
        }
      }
    }
    int top = 0;
    while (top < Math.min(MAX_TITLE_ROWS, sample.size() - 1) && isTitle(sample.get(top))) {
      top++;
    }
    Row first = sample.get(top);
    List<Row> later = sample.subList(top + 1, sample.size());
    if (stated == null) {
      if (later.isEmpty() || isTitle(first) || recurs(table, first, margin, margin + 1)) {
        return plain(sample, margin);
      } else if (IntStream.range(margin, margin + 3)
          .noneMatch(at -> headsNumbers(first, later, at))) {
        if (!Numbers.isNumber(first.cell(margin)) && !Numbers.isNumber(first.cell(margin + 2))) {
          notes.add(
              "Read "
                  + shown(first)
                  + " as an edge. If it is a header, "
                  + ImportAdvice.HEADER.words());
        }
        return plain(sample, margin);
      }
      noteHeader(first, notes);
    }
    int source = firstFilled(first);
    return headed(sample, top, source, source + 1, notes);
  }

  /** How a note names a column. */
  String name(int column) {
    return header.cell(column).isEmpty() ? Integer.toString(column + 1) : header.cell(column);
  }

  private static ColumnRoles plain(List<Row> sample, int margin) {
    boolean lengths = sample.stream().anyMatch(row -> Numbers.isNumber(row.cell(margin + 2)));
    boolean text = sample.stream().anyMatch(row -> !row.cell(margin + 2).isEmpty());
    return new ColumnRoles(NO_HEADER, margin, margin + 1, lengths || !text ? margin + 2 : -1);
  }

  private static ColumnRoles headed(
      List<Row> sample, int index, int source, int target, Notes notes) {
    Row header = sample.get(index);
    for (Row title : sample.subList(0, index)) {
      notes.count("Skipped {} above the header", "row", () -> shown(title));
    }
    int length = -1;
    for (int column = 0; column < header.cells().size(); column++) {
      int rank = ImportedLengths.rank(word(header, column));
      if (rank >= 0
          && column != source
          && column != target
          && (rank < ImportedLengths.DOUBTFUL
              || headsNumbers(header, sample.subList(index + 1, sample.size()), column))
          && (length < 0 || rank < ImportedLengths.rank(word(header, length)))) {
        length = column;
      }
    }
    int next = Math.max(source, target) + 1;
    if (length < 0
        && !word(header, next).matches("id|key|index")
        && headsNumbers(header, sample.subList(index + 1, sample.size()), next)) {
      length = next;
    }
    ColumnRoles columns = new ColumnRoles(header, source, target, length);
    int rank = ImportedLengths.rank(word(header, length));
    if (length >= 0 && (rank < 0 || rank >= ImportedLengths.DOUBTFUL)) {
      notes.add("Took the lengths from the column " + Notes.quoted(columns.name(length)) + ".");
    }
    return columns;
  }

  /** A matrix has the same names along its top, after an empty corner, as down its side. */
  private static void refuseMatrix(List<Row> sample) {
    Row top = sample.get(0);
    int size = Math.min(sample.size(), top.cells().size());
    if (size > 3
        && top.cell(0).isEmpty()
        && IntStream.range(1, size)
            .allMatch(at -> !top.cell(at).isEmpty() && top.cell(at).equals(sample.get(at).cell(0)))
        && sample.size() == Math.min(SAMPLE_ROWS, top.cells().size())) {
      throw Faults.at(
          top.line(), "this is an adjacency matrix. An edge list has a row for each edge.");
    }
  }

  private static void noteHeader(Row row, Notes notes) {
    notes.add(
        "Read " + shown(row) + " as a header. If it is an edge, " + ImportAdvice.NO_HEADER.words());
  }

  /**
   * Whether a row has a word in a column in which the later rows have only numbers, as a header
   * does.
   */
  private static boolean headsNumbers(Row row, List<Row> later, int column) {
    List<String> cells =
        later.stream()
            .map(other -> other.cell(column))
            .filter(cell -> !Numbers.isMissing(cell))
            .toList();
    return !Numbers.isNumber(row.cell(column))
        && !row.cell(column).isEmpty()
        && !cells.isEmpty()
        && cells.stream().allMatch(Numbers::isNumber);
  }

  /** Whether another row has one of this row's two names at an end, so that it names a vertex. */
  private static boolean recurs(Supplier<RowReader> table, Row row, int source, int target) {
    List<String> names = List.of(row.cell(source), row.cell(target));
    RowReader rows = table.get();
    for (Row other = rows.next(); other != null; other = rows.next()) {
      if (!other.cells().equals(row.cells())
          && (names.contains(other.cell(source)) || names.contains(other.cell(target)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isTitle(Row row) {
    return firstFilled(row) == row.cells().size() - 1;
  }

  private static int firstFilled(Row row) {
    return (int) row.cells().stream().takeWhile(String::isEmpty).count();
  }

  private static int find(Row row, Pattern name) {
    return IntStream.range(0, row.cells().size())
        .filter(column -> name.matcher(word(row, column)).matches())
        .findFirst()
        .orElse(-1);
  }

  private static String word(Row row, int column) {
    return row.cell(column).toLowerCase(Locale.ROOT).replaceAll("[\\s_:-]", "");
  }

  private static String shown(Row row) {
    return "line " + row.line() + " (" + Notes.quoted(String.join(", ", row.cells())) + ")";
  }
}
