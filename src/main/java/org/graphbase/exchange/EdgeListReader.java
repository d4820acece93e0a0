package org.graphbase.exchange;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphbase.exchange.Rows.Row;

/** Reads a table that has an edge in each row, or a vertex in a row with one name. */
final class EdgeListReader {
  /** A key of a Python dictionary and its value, which may be wrapped as in np.float64(2.5). */
  private static final Pattern ENTRY =
      Pattern.compile("'([^']*)': (?:[\\w.]++\\()?('[^']*'|\"[^\"]*\"|[^,})]*)");

  private final Draft draft;
  private final Heading heading;
  private final boolean directed;
  private final char separator;

  private EdgeListReader(Draft draft, Heading heading, boolean directed, char separator) {
    this.draft = draft;
    this.heading = heading;
    this.directed = directed;
    this.separator = separator;
  }

  static void read(String text, GraphFormat format, ImportOptions options, Draft draft) {
    char separator = Separator.of(text, format);
    Heading heading =
        options.header == null && Separator.isOwnHeader(text)
            ? new Heading(Heading.NO_HEADER, 0, 1, 2)
            : Heading.of(() -> new Rows(text, separator, line -> {}), options.header, draft.notes);
    draft.lengths.expect(separator == ';' ? Lengths.Mark.UNKNOWN : Lengths.Mark.LIKELY_POINT);
    EdgeListReader reader = new EdgeListReader(draft, heading, options.directed, separator);
    Rows rows =
        new Rows(
            text,
            separator,
            line ->
                draft.notes.count(
                    "Skipped {} with # or % in front (a name that begins so needs quotes)",
                    "line", () -> "line " + line));
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (row.line() > heading.header().line()) {
        reader.row(row);
      }
    }
    if (!options.directed) {
      noteDoubling(draft, " If the rows are arcs, give --directed.");
    }
  }

  /** Warns of the habit of listing each undirected edge from both of its ends. */
  static void noteDoubling(Draft draft, String advice) {
    if (draft.listsEachEdgeBothWays()) {
      draft.notes.add("Each edge is listed both ways, and so became two parallel edges." + advice);
    }
  }

  private void row(Row row) {
    String source = row.cell(heading.source());
    String target = row.cell(heading.target());
    if (source.isEmpty() || target.isEmpty()) {
      lone(row, source + target);
      return;
    } else if (row.cells().equals(heading.header().cells())) {
      // Joined files repeat their header, but "source" and "target" may also be two vertices.
      if (row.cells().size() > 2) {
        draft.notes.count("Skipped {} like the header", "row", () -> "line " + row.line());
        return;
      }
      draft.notes.count("Read {} like the header as an edge", "row", () -> "line " + row.line());
    }
    int edge = draft.edge(vertex(source), vertex(target), directed, row.line());
    for (int column = 0; column < row.cells().size(); column++) {
      String cell = row.cell(column);
      if (column == heading.source() || column == heading.target() || cell.isEmpty()) {
        continue;
      }
      if (cell.startsWith("{'") || cell.equals("{}")) {
        for (Matcher entry = ENTRY.matcher(cell); entry.find(); ) {
          draft.lengths.offer(edge, entry.group(1), entry.group(2).replace("'", ""));
        }
      } else if (column == 2 && isSplitName(row)) {
        throw Faults.at(
            row.line(),
            Notes.quoted(cell)
                + " follows two names, and is no length. A name with a blank in it needs quotes,"
                + " or tabs between the columns.");
      } else if (column == heading.length()) {
        draft.lengths.offer(edge, "weight", cell);
      } else {
        draft.notes.drop("column", heading.name(column));
      }
    }
  }

  private boolean isSplitName(Row row) {
    return separator == Rows.BLANKS
        && heading.header().cell(2).isEmpty()
        && (row.cells().get(row.cells().size() - 1).startsWith("{")
            || !(Numbers.isNumber(row.cell(2)) || Numbers.isMissing(row.cell(2))));
  }

  private void lone(Row row, String name) {
    if (name.isEmpty() || !row.cell(heading.length()).isEmpty()) {
      throw Faults.at(
          row.line(),
          "an edge needs two ends, in columns "
              + (heading.source() + 1)
              + " and "
              + (heading.target() + 1)
              + ".");
    }
    vertex(name);
    draft.notes.count(
        "Read {} with one name as a vertex without an edge",
        "row",
        () -> Notes.quoted(name) + " on line " + row.line());
    for (int column = 0; column < row.cells().size(); column++) {
      if (column != heading.source() && column != heading.target() && !row.cell(column).isEmpty()) {
        draft.notes.drop("column", heading.name(column));
      }
    }
  }

  private int vertex(String cell) {
    if (separator == Rows.BLANKS || !cell.startsWith("'") || !EdgeListWriter.isFormula(cell)) {
      return draft.vertices.mention(cell);
    }
    if (draft.vertices.find(cell.substring(1)) == Vertices.UNKNOWN) {
      draft.notes.count(
          "Removed from {} the apostrophe that guards against formulas",
          "name",
          () -> Notes.quoted(cell));
    }
    return draft.vertices.mention(cell.substring(1));
  }
}
