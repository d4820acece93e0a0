package org.graphbase.generate.plan;

import java.util.stream.IntStream;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.GraphData;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.Topology;

/**
 * Puts the arcs of an undirected graph where the operations look for them, as {@code gb_new_edge}
 * does: an edge has the records 2k and 2k + 1, of which the first leaves its lower end, and those
 * of a self-loop follow each other in their list. A file from another program may have any order.
 */
final class EdgePairs {
  private EdgePairs() {}

  /** The same graph, with its arc records renumbered if they are not in pairs. */
  static GraphBuilder of(GraphBuilder given) {
    int[] sources = Topology.of(given).sources();
    if (IntStream.range(0, sources.length).allMatch(arc -> isInPlace(given, sources, arc))) {
      return given;
    }
    Graph graph = given.build();
    int[] places = places(graph, sources);
    GraphBuilder paired = graph.toBuilder();
    for (Field field : Field.values()) {
      for (int record = 0; record < graph.records(field.owner()); record++) {
        copy(graph, field, record, paired, places);
      }
    }
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      relist(graph, vertex, paired, places);
    }
    return paired;
  }

  private static boolean isInPlace(GraphData graph, int[] sources, int arc) {
    int first = arc & ~1;
    return sources[arc] == Graph.NONE
        || (first + 1 < sources.length
            && sources[arc ^ 1] == graph.tip(arc)
            && (sources[first] < graph.tip(first) || graph.next(first) == first + 1));
  }

  /** The new number of each record: the edges come first, and then the records in no list. */
  private static int[] places(Graph graph, int[] sources) {
    int[] places = new int[sources.length];
    int used = 0;
    for (int arc = 0; arc < places.length; arc++) {
      int tip = graph.tip(arc);
      if (sources[arc] != Graph.NONE
          && (sources[arc] < tip || (sources[arc] == tip && arc < graph.mate(arc)))) {
        places[arc] = used++;
        places[graph.mate(arc)] = used++;
      }
    }
    for (int arc = 0; arc < places.length; arc++) {
      if (sources[arc] == Graph.NONE) {
        places[arc] = used++;
      }
    }
    return places;
  }

  private static void copy(Graph graph, Field field, int record, GraphBuilder to, int[] places) {
    int place = field.owner() == RecordKind.ARC ? places[record] : record;
    FieldType type = graph.utilTypes().typeOf(field);
    if (type == FieldType.INTEGER) {
      to.setInteger(field, place, graph.integer(field, record));
    } else if (type == FieldType.STRING && field.owner() == RecordKind.ARC) {
      byte[] string = graph.bytes(field, record);
      to.setBytes(field, place, string, 0, string.length);
    } else if (type == FieldType.VERTEX || type == FieldType.ARC) {
      int target = graph.pointer(field, record);
      to.setPointer(field, place, type == FieldType.ARC && target >= 0 ? places[target] : target);
    }
  }

  /** Links a vertex's arcs in their old order, except that a self-loop's two come together. */
  private static void relist(Graph graph, int vertex, GraphBuilder paired, int[] places) {
    int[] arcs = graph.arcs(vertex);
    int head = Graph.NONE;
    for (int at = arcs.length - 1; at >= 0; at--) {
      int arc = places[arcs[at]];
      if (graph.tip(arcs[at]) != vertex) {
        paired.setPointer(Field.NEXT, arc, head);
        head = arc;
      } else if (arc % 2 == 0) {
        paired.setPointer(Field.NEXT, arc + 1, head);
        paired.setPointer(Field.NEXT, arc, arc + 1);
        head = arc;
      }
    }
    paired.setPointer(Field.ARCS, vertex, head);
  }
}
