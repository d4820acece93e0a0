package org.graphbase.exchange.edgelist;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.builder.ImportedLengths;
import org.graphbase.exchange.builder.ImportedVertices;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.ImportAdvice;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.exchange.edgelist.RowReader.Row;
import org.jspecify.annotations.Nullable;

/** Reads a table that has an edge in each row, or a vertex in a row with one name. */
public final class EdgeListReader {
  /** A key of a Python dictionary and its value, which may be wrapped as in np.float64(2.5). */
  private static final Pattern ENTRY =
      Pattern.compile("'([^']*)': (?:[\\w.]++\\()?('[^']*'|\"[^\"]*\"|[^,})]*)");

  private final ImportBuilder builder;
  private final ColumnRoles columns;
  private final boolean directed;
  private final char separator;

  private EdgeListReader(
      ImportBuilder builder, ColumnRoles columns, boolean directed, char separator) {
    this.builder = builder;
    this.columns = columns;
    this.directed = directed;
    this.separator = separator;
  }

  /** Reads a table. If {@code header} is null, the rows decide whether there is a header. */
  public static void read(
      String text,
      Dialect dialect,
      @Nullable Boolean header,
      boolean directed,
      ImportBuilder builder) {
    char separator = SeparatorGuess.of(text, dialect);
    ColumnRoles columns =
        header == null && SeparatorGuess.isOwnHeader(text)
            ? new ColumnRoles(ColumnRoles.NO_HEADER, 0, 1, 2)
            : ColumnRoles.of(
                () -> new RowReader(text, separator, line -> {}), header, builder.notes);
    builder.lengths.expect(
        separator == ';' ? ImportedLengths.Mark.UNKNOWN : ImportedLengths.Mark.LIKELY_POINT);
    EdgeListReader reader = new EdgeListReader(builder, columns, directed, separator);
    RowReader rows =
        new RowReader(
            text,
            separator,
            line ->
                builder.notes.count(
                    "Skipped {} with # or % in front (a name that begins so needs quotes)",
                    "line", () -> "line " + line));
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (row.line() > columns.header().line()) {
        reader.row(row);
      }
    }
    if (!directed) {
      builder.noteDoubling(" If the rows are arcs, " + ImportAdvice.DIRECTED.words());
    }
  }

  private void row(Row row) {
    String source = row.cell(columns.source());
    String target = row.cell(columns.target());
    if (source.isEmpty() || target.isEmpty()) {
      lone(row, source + target);
      return;
    } else if (row.cells().equals(columns.header().cells())) {
      // Joined files repeat their header, but "source" and "target" may also be two vertices.
      if (row.cells().size() > 2) {
        builder.notes.count("Skipped {} like the header", "row", () -> "line " + row.line());
        return;
      }
      builder.notes.count("Read {} like the header as an edge", "row", () -> "line " + row.line());
    }
    int edge = builder.edge(vertex(source), vertex(target), directed, row.line());
    for (int column = 0; column < row.cells().size(); column++) {
      String cell = row.cell(column);
      if (column == columns.source() || column == columns.target() || cell.isEmpty()) {
        continue;
      }
      if (cell.startsWith("{'") || cell.equals("{}")) {
        for (Matcher entry = ENTRY.matcher(cell); entry.find(); ) {
          builder.lengths.offer(edge, entry.group(1), entry.group(2).replace("'", ""));
        }
      } else if (column == 2 && isSplitName(row)) {
        throw Faults.at(
            row.line(),
            Notes.quoted(cell)
                + " follows two names, and is no length. A name with a blank in it needs quotes,"
                + " or tabs between the columns.");
      } else if (column == columns.length()) {
        builder.lengths.offer(edge, "weight", cell);
      } else {
        builder.notes.drop("column", columns.name(column));
      }
    }
  }

  private boolean isSplitName(Row row) {
    return separator == RowReader.BLANKS
        && columns.header().cell(2).isEmpty()
        && (row.cells().get(row.cells().size() - 1).startsWith("{")
            || !(Numbers.isNumber(row.cell(2)) || Numbers.isMissing(row.cell(2))));
  }

  private void lone(Row row, String name) {
    if (name.isEmpty() || !row.cell(columns.length()).isEmpty()) {
      throw Faults.at(
          row.line(),
          "an edge needs two ends, in columns "
              + (columns.source() + 1)
              + " and "
              + (columns.target() + 1)
              + ".");
    }
    vertex(name);
    builder.notes.count(
        "Read {} with one name as a vertex without an edge",
        "row",
        () -> Notes.quoted(name) + " on line " + row.line());
    for (int column = 0; column < row.cells().size(); column++) {
      if (column != columns.source() && column != columns.target() && !row.cell(column).isEmpty()) {
        builder.notes.drop("column", columns.name(column));
      }
    }
  }

  private int vertex(String cell) {
    if (separator == RowReader.BLANKS || !cell.startsWith("'") || !EdgeListWriter.isFormula(cell)) {
      return builder.vertices.mention(cell);
    }
    if (builder.vertices.find(cell.substring(1)) == ImportedVertices.UNKNOWN) {
      builder.notes.count(
          "Removed from {} the apostrophe that guards against formulas",
          "name",
          () -> Notes.quoted(cell));
    }
    return builder.vertices.mention(cell.substring(1));
  }
}
