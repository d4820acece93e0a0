package org.graphbase.exchange.matrix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graphbase.exchange.builder.AttributeColumn;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.exchange.table.Cells;
import org.graphbase.exchange.table.RowReader;
import org.graphbase.exchange.table.RowReader.Row;
import org.graphbase.exchange.table.Table;
import org.graphbase.support.internal.Advice;
import org.graphbase.support.internal.Memory;
import org.graphbase.support.internal.Note;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** Reads an adjacency matrix, perhaps with the vertices' names along its top or down its side. */
public final class MatrixReader {
  /** A square table of numbers with fewer rows than this may well be an edge list. */
  private static final int SURELY_NO_LIST = 6;

  /**
   * Where the names are.
   *
   * @param top the names along the top; none if the first row has entries
   * @param side whether each row begins with a name
   */
  private record Shape(List<String> top, boolean side, int n) {
    int firstRow() {
      return top.isEmpty() ? 0 : 1;
    }

    String entry(Row row, int column) {
      return row.cell(side ? column + 1 : column);
    }
  }

  private MatrixReader() {}

  /**
   * Whether a table that was given as an edge list is a matrix. A doubt either way is noted.
   *
   * @param mayGuess whether a table that could be either may be taken for a matrix
   */
  public static boolean recognizes(Table table, boolean mayGuess, ImportBuilder builder) {
    if (hasNamesOnTwoSides(table)) {
      return true;
    }
    Shape shape = shape(table, builder.settings.header);
    List<Row> rows = table.sample.subList(shape.firstRow(), table.sample.size());
    if (shape.n < 1
        || rows.size() != Math.min(shape.n, Table.SAMPLE_ROWS - shape.firstRow())
        || table.preamble.isOwn()) {
      return false;
    }
    boolean labelled = shape.side && !shape.top.isEmpty();
    boolean hollow = true;
    boolean symmetric = true;
    boolean binary = true;
    for (int row = 0; row < rows.size(); row++) {
      labelled = labelled && rows.get(row).cell(0).equals(shape.top.get(row));
      hollow = hollow && isAbsent(shape.entry(rows.get(row), row));
      for (int column = 0; column < shape.n; column++) {
        String entry = shape.entry(rows.get(row), column);
        if (!isAbsent(entry) && !Numbers.isNumber(entry)) {
          return false;
        }
        binary = binary && (isAbsent(entry) || entry.equals("1"));
        symmetric =
            symmetric
                && (column >= rows.size() || entry.equals(shape.entry(rows.get(column), row)));
      }
    }
    labelled = labelled && (shape.n > 2 || table.sample.get(0).cell(0).isEmpty());
    if (labelled
        || shape.n < 3
        || table.sample.get(0).cells().stream().anyMatch("source"::equalsIgnoreCase)) {
      return labelled;
    }
    boolean likely = shape.n >= SURELY_NO_LIST || hollow || symmetric || binary;
    if (likely && mayGuess) {
      builder.notes.add(
          new Note(
              "Read the square table as an adjacency matrix. If each row is an edge, ",
              Advice.FORMAT,
              "edges"));
    } else if (likely || shape.n > 3) {
      builder.notes.add(
          new Note(
              "Read each row as an edge. If the square table is an adjacency matrix, ",
              Advice.FORMAT,
              "matrix"));
    }
    return likely && mayGuess;
  }

  /**
   * Whether a table has names along its top and its side. It is then meant as a matrix, even if it
   * is faulty. Up to three numbers along the top do not count: pandas names the columns of an edge
   * list so.
   */
  private static boolean hasNamesOnTwoSides(Table table) {
    Row top = table.sample.get(0);
    if (!top.cell(0).isEmpty() || (top.cells().size() <= 4 && Numbers.isNumber(top.cell(1)))) {
      return false;
    }
    Set<String> names = new HashSet<>(top.cells());
    return table.sample.stream()
            .map(row -> row.cell(0))
            .filter(name -> !name.isEmpty() && names.contains(name))
            .distinct()
            .count()
        >= 2;
  }

  public static void read(Table table, ImportBuilder builder) {
    Shape shape = shape(table, builder.settings.header);
    builder.vertices.claim(shape.n, 0, table.sample.get(0).line());
    builder.listsEachLoopOnce();
    builder.lengths.expect(table.decimalMark());
    AttributeColumn lengths = builder.lengths.from("weight", "the entries");
    AttributeColumn names = builder.vertices.attributes.column("name");
    for (int vertex = 0; vertex < shape.top.size(); vertex++) {
      names.put(vertex, Cells.unguarded(shape.top.get(vertex)));
    }
    List<Row> rows = rows(table, shape);
    boolean symmetric = isSymmetric(rows, shape) && !builder.settings.directed;
    boolean directed = builder.isDirected(!symmetric);
    for (int vertex = 0; vertex < shape.n; vertex++) {
      Row row = rows.get(vertex);
      if (shape.side) {
        requireSameOrder(shape, vertex, row, builder);
        names.put(
            vertex, Cells.unguarded(shape.top.isEmpty() ? row.cell(0) : shape.top.get(vertex)));
      }
      for (int column = directed ? 0 : vertex; column < shape.n; column++) {
        if (!isAbsent(shape.entry(row, column))) {
          lengths.put(builder.edge(vertex, column, directed, row.line()), shape.entry(row, column));
        }
      }
    }
  }

  private static List<Row> rows(Table table, Shape shape) {
    Memory.require(16L * table.text.length(), "Reading this matrix");
    List<Row> rows = new ArrayList<>();
    RowReader reader = table.rows();
    int line = 0;
    for (Row row = reader.next(); row != null; row = reader.next()) {
      line = row.line();
      int entries = row.cells().size() - (shape.side ? 1 : 0);
      // Only a spreadsheet can leave its last cells empty.
      if (rows.size() >= shape.firstRow()
          && (entries > shape.n || (entries < shape.n && table.separator == RowReader.BLANKS))) {
        throw Faults.at(
            line,
            "the matrix has "
                + Words.count(shape.n, "column")
                + ", but this row has "
                + Words.grouped(entries)
                + ".");
      }
      rows.add(row);
    }
    if (rows.size() - shape.firstRow() != shape.n) {
      throw Faults.at(
          line,
          "the matrix has "
              + Words.count(shape.n, "column")
              + " but "
              + Words.count(rows.size() - shape.firstRow(), "row")
              + ", and must be square.");
    }
    return rows.subList(shape.firstRow(), rows.size());
  }

  private static boolean isSymmetric(List<Row> rows, Shape shape) {
    for (int row = 0; row < shape.n; row++) {
      for (int column = 0; column < row; column++) {
        String one = shape.entry(rows.get(row), column);
        String other = shape.entry(rows.get(column), row);
        if (!one.equals(other) && !(isAbsent(one) && isAbsent(other))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Refuses a row whose name stands in another column. Other differences pass, since R respells the
   * names of columns.
   */
  private static void requireSameOrder(Shape shape, int vertex, Row row, ImportBuilder builder) {
    if (shape.top.isEmpty() || shape.top.get(vertex).equals(row.cell(0))) {
      return;
    } else if (shape.top.contains(row.cell(0))) {
      throw Faults.at(
          row.line(),
          "the row "
              + Notes.quoted(row.cell(0))
              + " stands where the columns have "
              + Notes.quoted(shape.top.get(vertex))
              + ". They must be in one order.");
    }
    builder.notes.count(
        "Took {} for the column in its place, though their names differ",
        "row",
        () -> Notes.quoted(row.cell(0)) + " and " + Notes.quoted(shape.top.get(vertex)));
  }

  private static Shape shape(Table table, @Nullable Boolean header) {
    Row first = table.sample.get(0);
    int size = first.cells().size();
    int widest = 0;
    boolean worded = false;
    for (Row row : table.sample.subList(1, table.sample.size())) {
      widest = Math.max(widest, row.cells().size());
      worded |= !isAbsent(row.cell(0)) && !Numbers.isNumber(row.cell(0));
    }
    int rows = table.sample.size();
    boolean cornered =
        first.cell(0).isEmpty()
            && size > 1
            && rows > 1
            && (worded
                || (!first.cell(1).isEmpty()
                    && first.cell(1).equals(table.sample.get(1).cell(0))
                    && !table.sample.get(1).cell(1).isEmpty())
                || (rows == size && !Numbers.isNumber(first.cell(1)) && !first.cell(1).isEmpty()));
    boolean named = !isAbsent(first.cell(size - 1)) && !Numbers.isNumber(first.cell(size - 1));
    if (header == null
        ? !(cornered
            || named
            || (widest == size + 1 && rows == widest && table.separator == RowReader.BLANKS))
        : !header) {
      return new Shape(List.of(), worded, Math.max(size, widest) - (worded ? 1 : 0));
    }
    // R leaves the corner out.
    boolean side = cornered || worded || widest > size;
    List<String> top =
        side && widest <= size && (cornered || rows != size + 1)
            ? first.cells().subList(1, size)
            : first.cells();
    return new Shape(top, side, top.size());
  }

  /** Whether an entry says that there is no edge. */
  private static boolean isAbsent(String entry) {
    return Numbers.isMissing(entry) || Numbers.isZero(entry) || entry.equalsIgnoreCase("inf");
  }
}
