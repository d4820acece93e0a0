package org.graphbase.graph;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A graph with every record that its file holds, unused ones too. It never changes, and any number
 * of threads may read it.
 *
 * <pre>{@code
 * for (int arc = graph.firstArc(vertex); arc != Graph.NONE; arc = graph.next(arc)) {
 *   System.out.println(graph.name(graph.tip(arc)));
 * }
 * }</pre>
 */
public final class Graph extends GraphData {
  Graph(Columns columns) {
    super(columns);
  }

  /** A builder that starts with a copy of this graph. */
  public GraphBuilder toBuilder() {
    return new GraphBuilder(columns.copy());
  }

  /** Two graphs are equal when they have the same types and the same records in the same order. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Graph that)
        || !utilTypes().equals(that.utilTypes())
        || vertexRecords() != that.vertexRecords()
        || arcRecords() != that.arcRecords()) {
      return false;
    }
    for (Field field : Field.values()) {
      FieldType type = utilTypes().typeOf(field);
      for (int record = 0; record < records(field.owner()); record++) {
        boolean same =
            switch (type) {
              case UNUSED -> true;
              case INTEGER -> integer(field, record) == that.integer(field, record);
              case VERTEX, ARC -> pointer(field, record) == that.pointer(field, record);
              case STRING -> Arrays.equals(bytes(field, record), that.bytes(field, record));
            };
        if (!same) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return Objects.hash(id(), vertexRecords(), arcRecords());
  }

  @Override
  public String toString() {
    return id() + " (n = " + n() + ", m = " + m() + ")";
  }
}
