package org.graphbase.exchange.builder;

import static org.graphbase.exchange.builder.AttributeColumn.ABSENT;

import java.util.Arrays;
import org.graphbase.exchange.common.FieldNames;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.jspecify.annotations.Nullable;

/** Puts the arcs back in the places that one of our exports gives them in their lists. */
final class ListOrder {
  private ListOrder() {}

  /**
   * Reorders the lists. An arc that has no place, because another program added it, goes to the
   * front.
   */
  static void restore(GraphBuilder graph, ImportedEdges edges, ImportedAttributes attributes) {
    if (attributes.take(FieldNames.PLACE) == null) {
      return;
    }
    long[] places = new long[graph.arcRecords()];
    read(attributes.take(FieldNames.PLACE), edges.forward(), places);
    read(attributes.take(FieldNames.PLACE + FieldNames.REVERSE), edges.reverse(), places);
    long[] list = new long[places.length];
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      int size = 0;
      for (int arc = graph.firstArc(vertex); arc != Graph.NONE; arc = graph.next(arc)) {
        list[size++] = places[arc] << 32 | arc;
      }
      Arrays.sort(list, 0, size);
      int next = Graph.NONE;
      while (size > 0) {
        int arc = (int) list[--size];
        graph.setPointer(Field.NEXT, arc, next);
        next = arc;
      }
      graph.setPointer(Field.ARCS, vertex, next);
    }
  }

  private static void read(@Nullable AttributeColumn column, int[] arcs, long[] places) {
    int[] entries = column == null ? new int[0] : column.entries(arcs.length);
    for (int edge = 0; column != null && edge < entries.length; edge++) {
      if (entries[edge] != ABSENT && arcs[edge] != Graph.NONE) {
        places[arcs[edge]] = Math.min(Graph.MAX_RECORDS, column.natural(entries[edge]) + 1);
      }
    }
  }
}
