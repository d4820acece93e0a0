package org.graphbase.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.common.ExportFields;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.InputText;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.table.RowReader.Row;
import org.graphbase.graph.RecordKind;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;

/** A table with a header and a row for each vertex, which goes beside a list of edges. */
public final class VertexTable {
  /**
   * The names of the column that the edges refer to, the best first. Without one, it is the first.
   */
  private static final List<String> KEYS =
      List.of("id", "nodeid", "key", "node", "vertex", "name", "label");

  private VertexTable() {}

  /** Makes the vertices of the user's table, if there is one, and returns how many it has. */
  public static int read(ImportBuilder builder) {
    byte[] content = builder.settings.vertexTable;
    try {
      if (content != null) {
        read(
            new Table(
                InputText.text(content, builder.settings.encoding, builder.notes), Dialect.CSV),
            builder);
      }
      return builder.vertices.count();
    } catch (GraphBaseException e) {
      throw new GraphBaseException("In the table of vertices: " + e.getMessage(), e);
    }
  }

  /**
   * Notes the ends of edges that were not among the vertices that the table listed. Call it after
   * the edges are read.
   */
  public static void compare(int listed, ImportBuilder builder) {
    int more = builder.vertices.count() - listed;
    if (builder.settings.vertexTable != null && more > 0) {
      builder.notes.add(
          "Added "
              + Words.count(more, "vertex", "vertices")
              + " that the table of vertices lacks, the first: "
              + Notes.quoted(builder.vertices.id(listed))
              + ". The edges must name the vertices by the table's column \"id\", or else \"name\", or else its first.");
    }
  }

  private static void read(Table table, ImportBuilder builder) {
    RowReader rows = table.rows(builder.notes);
    Row header = requireNonNull(rows.next());
    int key = key(header);
    for (Row row = rows.next(); row != null; row = rows.next()) {
      int count = builder.vertices.count();
      if (row.cell(key).isEmpty()) {
        throw Faults.at(row.line(), "the column " + Notes.quoted(header.cell(key)) + " is empty.");
      } else if (Cells.vertex(row.cell(key), builder) < count) {
        throw Faults.at(row.line(), "a second row has " + Notes.quoted(row.cell(key)) + ".");
      } else if (row.cells().size() > header.cells().size()) {
        throw Faults.at(row.line(), "the row has more cells than the header.");
      }
      for (int column = 0; column < row.cells().size(); column++) {
        if (column != key && !header.cell(column).isEmpty()) {
          builder
              .vertices
              .attributes
              .column(header.cell(column))
              .put(count, Cells.unguarded(row.cell(column)));
        }
      }
    }
  }

  private static int key(Row header) {
    for (String key : KEYS) {
      for (int column = 0; column < header.cells().size(); column++) {
        if (header.word(column).equals(key)) {
          return column;
        }
      }
    }
    // R and pandas number the rows in a first column without a name.
    return header.cell(0).isEmpty() ? 1 : 0;
  }

  /** Writes each vertex's id, its name and its fields, as CSV. */
  public static void write(ExportView view, String[] ids, ExportFields fields, OutputStream table)
      throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(table, UTF_8));
    out.write("id,label");
    for (ExportFields.Attribute attribute : fields.of(RecordKind.VERTEX)) {
      out.write("," + attribute.name());
    }
    for (int vertex = 0; vertex < view.n; vertex++) {
      out.write(
          "\n"
              + Cells.guarded(ids[vertex], view.notes)
              + ","
              + Cells.guarded(view.graph.name(vertex), view.notes));
      for (ExportFields.Attribute attribute : fields.of(RecordKind.VERTEX)) {
        out.write("," + Cells.guarded(String.valueOf(fields.value(attribute, vertex)), view.notes));
      }
    }
    out.write('\n');
    out.flush();
  }
}
