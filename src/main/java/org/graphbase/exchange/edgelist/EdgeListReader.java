package org.graphbase.exchange.edgelist;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphbase.exchange.builder.AttributeColumn;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.exchange.table.Cells;
import org.graphbase.exchange.table.PlainRows;
import org.graphbase.exchange.table.RowReader;
import org.graphbase.exchange.table.RowReader.Row;
import org.graphbase.exchange.table.Table;
import org.graphbase.exchange.table.VertexTable;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Advice;
import org.graphbase.support.internal.Words;

/** Reads a table that has an edge in each row, or a vertex in a row with one name. */
public final class EdgeListReader {
  /** Patterns for the Python dictionaries in which NetworkX writes an edge's attributes. */
  private static final class Python {
    /** A key of a dictionary and its value, which may be wrapped as in np.float64(2.5). */
    static final Pattern ENTRY =
        Pattern.compile("'([^']*)': (?:[\\w.]++\\()?('[^']*'|\"[^\"]*\"|[^,})]*)");
  }

  private final Table table;
  private final ImportBuilder builder;
  private final ColumnRoles columns;
  private final int direction;
  private final boolean directed;
  private final AttributeColumn lengths;

  /** The attribute of each column, as far as the rows have come. */
  private final List<AttributeColumn> attributes = new ArrayList<>();

  private final Set<String> columnNames = new HashSet<>();

  private EdgeListReader(Table table, ColumnRoles columns, ImportBuilder builder) {
    this.table = table;
    this.builder = builder;
    this.columns = columns;
    direction = columns.direction(table.sample);
    directed = builder.isDirected(direction >= 0 ? Boolean.FALSE : table.preamble.directed());
    builder.edgeAttributes.callColumns();
    builder.lengths.expect(table.decimalMark());
    String name = columns.length() < 0 ? "weight" : columns.name(columns.length());
    lengths =
        builder.lengths.from(name, Numbers.isInteger(name) ? "column " + name : Notes.quoted(name));
  }

  /**
   * Reads a table.
   *
   * @param guessed whether nothing said that this is an edge list
   */
  public static void read(Table table, boolean guessed, ImportBuilder builder) {
    Boolean header = builder.settings.header;
    boolean own = header == null && table.preamble.isOwn();
    CountsLine counts = own ? null : CountsLine.of(table, header, builder.notes);
    ColumnRoles columns =
        own || counts != null
            ? ColumnRoles.after(counts == null ? 0 : counts.line(), table)
            : ColumnRoles.of(table, header, builder.notes);
    if (own) {
      builder.listsEachEdgeOnce();
    } else if (columns.header().cells().isEmpty()) {
      OtherTables.doubt(table, guessed, builder.notes);
    }
    int listed = VertexTable.read(builder);
    new EdgeListReader(table, columns, builder).rows();
    if (guessed && !own && builder.edgeCount() == 0 && columns.header().cells().isEmpty()) {
      throw new GraphBaseException(
          "The file is in no format that can be imported, and no row of it is an edge.");
    }
    VertexTable.compare(listed, builder);
    long lacking = table.preamble.claimedVertices() - builder.vertices.count();
    if (counts != null) {
      counts.addIsolated(builder);
    } else if (lacking > 0) {
      builder.notes.add(
          "The comment claims "
              + Words.count(lacking, "more vertex", "more vertices")
              + " than the rows name.");
    }
  }

  private void rows() {
    RowReader rows = table.rows(builder.notes);
    builder.guessEdges(table.guessRows());
    int width = plainWidth();
    PlainRows plain = rows.plain(width);
    boolean inBody = false;
    while (true) {
      int count = inBody && width > 0 ? plain.next() : 0;
      if (count > 0) {
        plainRows(plain, count, width);
        continue;
      }
      Row row = rows.next();
      if (row == null) {
        return;
      } else if (row.line() > columns.header().line()) {
        inBody = true;
        row(row);
      }
    }
  }

  /**
   * The number of cells in a row that is just two ends and perhaps a length; 0 if the rows have
   * more.
   */
  private int plainWidth() {
    int width = table.sample.get(table.sample.size() - 1).cells().size();
    boolean usual = columns.source() == 0 && columns.target() == 1 && !table.preamble.isBipartite();
    return usual && (width == 2 || (width == 3 && columns.length() == 2)) && direction < 0
        ? width
        : 0;
  }

  private void plainRows(PlainRows plain, int count, int width) {
    String heading = columns.header().cell(0);
    for (int row = 0, cell = 0; row < count; row++, cell += width) {
      long length = width == 2 ? 0 : length(plain, cell + 2);
      if (length == AttributeColumn.TEXT
          || (!heading.isEmpty() && table.text.startsWith(heading, plain.start(cell)))) {
        row(plain.row(row));
        continue;
      }
      int edge =
          builder.edge(vertex(plain, cell), vertex(plain, cell + 1), directed, plain.line(row));
      if (width == 3) {
        lengths.put(edge, length);
      }
    }
  }

  private long length(PlainRows plain, int cell) {
    return plain.number(cell) != PlainRows.WORD
        ? plain.number(cell)
        : AttributeColumn.asNumber(table.text, plain.start(cell), plain.end(cell));
  }

  private int vertex(PlainRows plain, int cell) {
    int number = plain.number(cell);
    return number != PlainRows.WORD
        ? builder.vertices.mention(number)
        : builder.vertices.mention(table.text, plain.start(cell), plain.end(cell));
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
    if (table.preamble.isBipartite()) {
      builder.notes.add(
          "The file says that it is bipartite, so the vertices of its two columns are named a1, a2... and b1, b2...");
      source = "a" + source;
      target = "b" + target;
    }
    boolean isArc = directed || (direction >= 0 && !builder.settings.undirected && statesArc(row));
    int edge = builder.edge(vertex(source), vertex(target), isArc, row.line());
    for (int column = columns.numbered() ? 1 : 0; column < row.cells().size(); column++) {
      if (column != columns.source()
          && column != columns.target()
          && column != direction
          && !row.cell(column).isEmpty()) {
        describe(edge, row, column);
      }
    }
  }

  private boolean statesArc(Row row) {
    Boolean isArc = columns.isArc(row, direction);
    if (isArc == null) {
      throw Faults.at(
          row.line(),
          "the column "
              + Notes.quoted(columns.name(direction))
              + " has "
              + Notes.quoted(row.cell(direction))
              + ", where other rows say Directed or Undirected. To overrule them all, ",
          Advice.DIRECTED);
    }
    return isArc;
  }

  private void describe(int edge, Row row, int column) {
    String cell = row.cell(column);
    if (cell.startsWith("{'") || cell.equals("{}")) {
      for (Matcher entry = Python.ENTRY.matcher(cell); entry.find(); ) {
        builder.edgeAttributes.column(entry.group(1)).put(edge, entry.group(2).replace("'", ""));
      }
    } else if (column == 2 && !columns.numbered() && isSplitName(row)) {
      throw Faults.at(
          row.line(),
          Notes.quoted(cell)
              + " follows two names, and is no length. A name with a blank in it needs quotes, or tabs between the columns.");
    } else {
      attribute(column).put(edge, Cells.unguarded(cell));
    }
  }

  private AttributeColumn attribute(int column) {
    while (attributes.size() <= column) {
      int next = attributes.size();
      String name = columns.name(next);
      boolean distinct = columnNames.add(name.toLowerCase(Locale.ROOT));
      attributes.add(
          next == columns.length()
              ? lengths
              : builder.edgeAttributes.column(distinct ? name : Integer.toString(next + 1)));
    }
    return attributes.get(column);
  }

  private boolean isSplitName(Row row) {
    return table.separator == RowReader.BLANKS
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
    for (int column = columns.numbered() ? 1 : 0; column < row.cells().size(); column++) {
      if (column != columns.source() && column != columns.target() && !row.cell(column).isEmpty()) {
        builder.notes.drop("column", columns.name(column));
      }
    }
  }

  private int vertex(String cell) {
    return table.separator == RowReader.BLANKS
        ? builder.vertices.mention(cell)
        : Cells.vertex(cell, builder);
  }
}
