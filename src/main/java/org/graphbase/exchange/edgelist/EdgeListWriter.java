package org.graphbase.exchange.edgelist;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.graphbase.exchange.common.ExportFields;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.exchange.table.Cells;
import org.graphbase.exchange.table.Dialect;
import org.graphbase.exchange.table.Preamble;
import org.graphbase.exchange.table.VertexTable;
import org.graphbase.graph.RecordKind;
import org.jspecify.annotations.Nullable;

/**
 * Writes a row for each edge, and a row with one name for each isolated vertex. CSV and TSV have a
 * header; a plain list has none, since igraph reads none.
 */
public final class EdgeListWriter {
  private final ExportView view;
  private final Dialect dialect;
  private final Writer out;
  private final boolean hasTable;
  private final BitSet written = new BitSet();
  private final String[] names;
  private final String[] cells;
  private final ExportFields fields;
  private final List<ExportFields.Attribute> columns;
  private int writtenCount;
  private String lineEnd = "\n";

  private EdgeListWriter(ExportView view, Dialect dialect, Writer out, boolean hasTable) {
    this.dialect = dialect;
    this.view = view;
    this.out = out;
    this.hasTable = hasTable;
    boolean plain = dialect == Dialect.PLAIN;
    UnaryOperator<String> allowed = plain ? Cells::bare : UnaryOperator.identity();
    names = hasTable ? view.distinctNames(allowed) : view.changedNames(allowed);
    cells = names.clone();
    if (!plain) {
      Arrays.setAll(cells, vertex -> Cells.guarded(names[vertex], view.notes));
    }
    fields =
        new ExportFields(
            view,
            names,
            field ->
                field.owner() == RecordKind.VERTEX
                    ? hasTable
                    : field.owner() == RecordKind.ARC && !plain);
    columns = fields.of(RecordKind.ARC).stream().filter(column -> column.field() != null).toList();
  }

  /** Writes the list, and a table of the vertices if there is a stream for one. */
  public static void write(
      ExportView view, Dialect dialect, Writer out, @Nullable OutputStream table)
      throws IOException {
    view.dropId();
    view.dropListOrder();
    EdgeListWriter writer = new EdgeListWriter(view, dialect, out, table != null);
    writer.rows();
    if (table != null) {
      VertexTable.write(view, writer.names, writer.fields, table);
    }
  }

  private void rows() throws IOException {
    String separator = String.valueOf(dialect.separator);
    // Lengths are written whenever there are further columns, so that an import does not take one
    // of those for the lengths.
    boolean lengths = view.hasLengths() || !columns.isEmpty();
    boolean typed = view.directed && dialect != Dialect.PLAIN;
    if (dialect != Dialect.PLAIN) {
      out.write(
          "source"
              + separator
              + "target"
              + (lengths ? separator + "weight" : "")
              + (typed ? separator + "type" : ""));
      for (ExportFields.Attribute column : columns) {
        out.write(separator + column.name());
      }
      out.write('\n');
    }
    view.forEachEdge(
        (arc, source, target) -> {
          if (written.isEmpty() && dialect == Dialect.PLAIN && !isUnmistakable(source, lengths)) {
            lineEnd = (view.directed ? Preamble.ARCS_MARK : Preamble.EDGES_MARK) + "\n";
          }
          out.write(
              mention(source)
                  + separator
                  + mention(target)
                  + (lengths ? separator + view.graph.length(arc) : "")
                  + (typed ? separator + "Directed" : ""));
          for (ExportFields.Attribute column : columns) {
            out.write(
                separator
                    + Cells.guarded(
                        Objects.requireNonNullElse(fields.value(column, arc), ""), view.notes));
          }
          endLine();
        });
    if (view.edgeCount() == 0 && dialect == Dialect.PLAIN) {
      lineEnd = Preamble.EDGES_MARK + "\n";
    }
    for (int vertex = written.nextClearBit(0);
        vertex < view.n && !hasTable;
        vertex = written.nextClearBit(vertex)) {
      String cell = mention(vertex);
      out.write(cell);
      endLine();
      view.notes.count(
          "Wrote {} with just the name of an isolated vertex, which igraph refuses and others may skip",
          "row",
          () -> Notes.quoted(cell));
    }
  }

  /**
   * Whether a plain list needs no mark: it is undirected, has pairs of numbers, and cannot begin
   * with their counts.
   */
  private boolean isUnmistakable(int firstSource, boolean lengths) {
    long highest = 0;
    for (String name : names) {
      if (Numbers.natural(name) < 0) {
        return false;
      }
      highest = Math.max(highest, Numbers.natural(name));
    }
    return !view.directed && !lengths && Numbers.natural(names[firstSource]) < highest - 1;
  }

  private void endLine() throws IOException {
    out.write(lineEnd);
    lineEnd = "\n";
  }

  private String mention(int vertex) {
    if (!written.get(vertex)) {
      written.set(vertex);
      if (vertex != writtenCount++ && !hasTable) {
        view.notes.add("Dropped the order of the vertices, which an edge list cannot hold.");
      }
    }
    return cells[vertex];
  }
}
