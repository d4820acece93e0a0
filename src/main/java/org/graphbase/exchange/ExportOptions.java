package org.graphbase.exchange;

import java.io.OutputStream;
import java.util.Objects;
import org.graphbase.exchange.common.FieldNames;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** How utility fields are exported. Each {@code with} method returns a changed copy. */
public final class ExportOptions {
  /** A field goes by its meaning in a known graph, or else by its name in C. */
  public static final ExportOptions DEFAULT = new ExportOptions(FieldNames.NONE, null);

  final FieldNames fields;
  final @Nullable OutputStream vertexTable;

  private ExportOptions(FieldNames fields, @Nullable OutputStream vertexTable) {
    this.fields = fields;
    this.vertexTable = vertexTable;
  }

  /**
   * Names utility fields, by a list such as {@code u=people,a=year}, which may be empty.
   *
   * @throws GraphBaseException if the list is malformed
   */
  public ExportOptions withFields(String list) {
    FieldNames names = list.isEmpty() ? FieldNames.NONE : FieldNames.parse(list);
    if (!names.unplaced().isEmpty()) {
      throw new GraphBaseException(
          "An export needs the field of each name, as in u="
              + Words.shown(names.unplaced().get(0))
              + ".");
    }
    return new ExportOptions(names, vertexTable);
  }

  /** Has the export of an edge list write a CSV table of the vertices and their fields too. */
  public ExportOptions withVertexTable(OutputStream table) {
    return new ExportOptions(fields, table);
  }

  /** Options are equal if they name the same fields, and the same stream for a table. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ExportOptions that
        && fields.equals(that.fields)
        && Objects.equals(vertexTable, that.vertexTable);
  }

  @Override
  public int hashCode() {
    return Objects.hash(fields, vertexTable);
  }
}
