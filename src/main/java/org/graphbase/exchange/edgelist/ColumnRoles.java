package org.graphbase.exchange.edgelist;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphbase.exchange.builder.ImportedLengths;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.exchange.table.RowReader;
import org.graphbase.exchange.table.RowReader.Row;
import org.graphbase.exchange.table.Table;
import org.graphbase.support.internal.Advice;
import org.graphbase.support.internal.Note;
import org.jspecify.annotations.Nullable;

/**
 * What the columns of an edge list mean, and where its edges begin.
 *
 * @param header the row that names the columns, or {@link #NO_HEADER}
 * @param length the column of the lengths, or -1
 * @param numbered whether the first column just numbers the rows
 */
record ColumnRoles(Row header, int source, int target, int length, boolean numbered) {
  static final Row NO_HEADER = new Row(0, List.of());

  private static final int MAX_TITLE_ROWS = 10;

  /** The usual names of the columns that hold an edge's two ends. */
  private static final class Ends {
    private static final String END = "(node|vertex|id|name|city|endpoint)";
    static final Pattern SOURCE =
        Pattern.compile(
            END
                + "?(source|src|from|start|origin|tail|parent|u|von|quelle)"
                + END
                + "{0,2}|"
                + END
                + "[1a]|v1");
    static final Pattern TARGET =
        Pattern.compile(
            END
                + "?(target|tgt|dst|dest|destination|to|end|head|child|v|nach|ziel)"
                + END
                + "{0,2}|"
                + END
                + "[2b]|v2");
  }

  /**
   * Decides from the first rows. The rest are read only to see whether the first row's names recur,
   * which makes it an edge.
   *
   * @param stated whether there is a header, if the user says
   */
  static ColumnRoles of(Table table, @Nullable Boolean stated, Notes notes) {
    List<Row> sample = table.sample;
    if (Numbers.isInteger(sample.get(0).cell(0))
        && Numbers.isInteger(sample.get(0).cell(1))
        && stated == null
        && table.lastComment() == null
        && sample.stream().allMatch(row -> Numbers.isInteger(row.cell(1)))) {
      return plain(sample, 0);
    }
    ColumnRoles known = Boolean.FALSE.equals(stated) ? null : withRowNumbers(table, notes);
    known = known != null || stated != null ? known : fromComment(table, notes);
    if (known != null) {
      return known;
    }
    int margin = sample.stream().mapToInt(ColumnRoles::firstFilled).min().orElse(0);
    if (Boolean.FALSE.equals(stated)) {
      return plain(sample, margin);
    }
    for (int index = 0; index < Math.min(MAX_TITLE_ROWS, sample.size()); index++) {
      Row row = sample.get(index);
      int source = find(row, Ends.SOURCE);
      int target = find(row, Ends.TARGET);
      if (source >= 0 && target >= 0) {
        boolean usual = row.word(source).equals("source") && row.word(target).equals("target");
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
    if (stated == null
        && sample.get(0).word(0).equals("id")
        && List.of("label", "name").contains(sample.get(0).word(1))) {
      throw Faults.at(
          sample.get(0).line(),
          "this is a table of vertices. For the list of their edges, ",
          Advice.VERTICES);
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
          notes.add("Read " + first.shown() + " as an edge. If it is a header, ", Advice.HEADER);
        }
        return plain(sample, margin);
      }
      noteHeader(first, notes);
    }
    int source = firstFilled(first);
    return headed(sample, top, source, source + 1, notes);
  }

  /** The columns of a table whose edges begin after a line of counts, or after no line. */
  static ColumnRoles after(int line, Table table) {
    ColumnRoles plain = plain(table.sample.stream().filter(row -> row.line() > line).toList(), 0);
    return new ColumnRoles(new Row(line, List.of()), 0, 1, plain.length, false);
  }

  /** A header behind a comment's mark, as NumPy, SNAP and graph-tool write it; or null. */
  private static @Nullable ColumnRoles fromComment(Table table, Notes notes) {
    Row header = table.lastComment();
    Row first = table.sample.get(0);
    if (header == null
        || header.cells().size() < first.cells().size()
        || find(first, Ends.SOURCE) >= 0) {
      return null;
    }
    int source = find(header, Ends.SOURCE);
    int target = find(header, Ends.TARGET);
    // A comment in prose may hold "from" and "to" too, but has more words than the rows have cells.
    int widest = table.sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    if (source < 0
        || target < 0
        || Math.max(source, target) >= widest
        || (table.separator == RowReader.BLANKS && header.cells().size() > widest)) {
      return null;
    }
    List<Row> rows = new ArrayList<>(List.of(header));
    rows.addAll(table.sample);
    return headed(rows, 0, source, target, notes);
  }

  /**
   * The columns of a table whose first column only numbers the rows, as R and pandas write it; null
   * for any other table.
   */
  private static @Nullable ColumnRoles withRowNumbers(Table table, Notes notes) {
    Row first = table.sample.get(0);
    boolean headed = !Numbers.isInteger(first.cell(0));
    List<Row> rows = table.sample.subList(headed ? 1 : 0, table.sample.size());
    if (rows.isEmpty() || !areNumbered(rows)) {
      return null;
    }
    int width = rows.get(0).cells().size();
    // Without the quotes, the first column may be the sources of a path, and the third its lengths.
    boolean sure =
        table.text.contains("\n\"" + rows.get(rows.size() - 1).cell(0) + "\"" + table.separator)
            && first.cells().size() < width;
    boolean named =
        rows.stream()
            .noneMatch(
                row ->
                    Numbers.isNumber(row.cell(1))
                        || Numbers.isNumber(row.cell(2))
                        || row.cell(2).startsWith("{"));
    List<String> names = new ArrayList<>(headed ? first.cells() : List.of());
    if (headed && first.cells().size() == width - 1 && (sure || named)) {
      names.add(0, "");
    } else if (headed
        ? first.cells().size() < 3
            || !List.of("", "x", "index", "row", "unnamed0", "...1").contains(first.word(0))
            || (first.word(0).equals("x") && first.word(1).equals("y"))
        : !named || rows.size() < 3) {
      return null;
    }
    Note doubt = headed ? new Note("") : new Note(" If it is not, ", Advice.NO_HEADER);
    notes.add(doubt.after("Took the first column for the numbers of the rows."));
    Row header = new Row(headed ? first.line() : 0, names);
    boolean both = find(header, Ends.SOURCE) > 0 && find(header, Ends.TARGET) > 0;
    List<Row> all = new ArrayList<>(List.of(header));
    all.addAll(rows);
    ColumnRoles columns =
        headed
            ? headed(
                all,
                0,
                both ? find(header, Ends.SOURCE) : 1,
                both ? find(header, Ends.TARGET) : 2,
                notes)
            : plain(rows, 1);
    return new ColumnRoles(header, columns.source, columns.target, columns.length, true);
  }

  /**
   * Whether the rows have three cells or more, of which the first increases, as it does even in a
   * subset of a table.
   */
  private static boolean areNumbered(List<Row> rows) {
    long last = -1;
    for (Row row : rows) {
      if (Numbers.natural(row.cell(0)) <= last || row.cells().size() < 3) {
        return false;
      }
      last = Numbers.natural(row.cell(0));
    }
    return true;
  }

  /** The column that tells whether a row is directed, as Gephi has it; or -1. */
  int direction(List<Row> sample) {
    for (int column = 0; column < header.cells().size(); column++) {
      if (List.of("type", "direction", "directed").contains(header.word(column))) {
        for (Row row : sample) {
          if (row.line() > header.line() && isArc(row, column) != null) {
            return column;
          }
        }
      }
    }
    return -1;
  }

  /** What a row's cell says about its direction, or null. */
  @Nullable Boolean isArc(Row row, int column) {
    String word = row.word(column);
    if (header.word(column).equals("directed")
        && List.of("true", "1", "false", "0").contains(word)) {
      return word.equals("true") || word.equals("1");
    }
    return List.of("directed", "undirected", "mutual").contains(word)
        ? Boolean.valueOf(word.equals("directed"))
        : null;
  }

  /** How a note names a column. */
  String name(int column) {
    return header.cell(column).isEmpty() ? Integer.toString(column + 1) : header.cell(column);
  }

  private static ColumnRoles plain(List<Row> sample, int margin) {
    boolean lengths = sample.stream().anyMatch(row -> Numbers.isNumber(row.cell(margin + 2)));
    boolean text = sample.stream().anyMatch(row -> !row.cell(margin + 2).isEmpty());
    return new ColumnRoles(
        NO_HEADER, margin, margin + 1, lengths || !text ? margin + 2 : -1, false);
  }

  private static ColumnRoles headed(
      List<Row> sample, int index, int source, int target, Notes notes) {
    Row header = sample.get(index);
    for (Row title : sample.subList(0, index)) {
      notes.count("Skipped {} above the header", "row", () -> title.shown());
    }
    int length = -1;
    for (int column = 0; column < header.cells().size(); column++) {
      int rank = ImportedLengths.rank(header.word(column));
      if (rank >= 0
          && column != source
          && column != target
          && (rank < ImportedLengths.DOUBTFUL
              || headsNumbers(header, sample.subList(index + 1, sample.size()), column))
          && (length < 0 || rank < ImportedLengths.rank(header.word(length)))) {
        length = column;
      }
    }
    int next = Math.max(source, target) + 1;
    if (length < 0
        && !header.word(next).matches("id|key|index|directed|time|timestamp")
        && headsNumbers(header, sample.subList(index + 1, sample.size()), next)) {
      length = next;
    }
    ColumnRoles columns = new ColumnRoles(header, source, target, length, false);
    int rank = ImportedLengths.rank(header.word(length));
    if (length >= 0 && (rank < 0 || rank >= ImportedLengths.DOUBTFUL)) {
      notes.add(
          "Took the lengths from the column "
              + Notes.quoted(columns.name(length))
              + ". If they are not, ",
          Advice.LENGTHS);
    }
    return columns;
  }

  private static void noteHeader(Row row, Notes notes) {
    notes.add("Read " + row.shown() + " as a header. If it is an edge, ", Advice.NO_HEADER);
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

  /**
   * Whether one of this row's two names is an end in another row too. If so, the row is an edge and
   * no header.
   */
  private static boolean recurs(Table table, Row row, int source, int target) {
    List<String> names = List.of(row.cell(source), row.cell(target));
    RowReader rows = table.rows();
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
        .filter(column -> name.matcher(row.word(column)).matches())
        .findFirst()
        .orElse(-1);
  }
}
