package org.graphbase.ide.gb;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.graphbase.document.Document;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Records;
import org.graphbase.graph.Field;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.Direction;
import org.graphbase.graph.links.EdgeLayout;
import org.graphbase.graph.links.Links;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.GraphBaseException;

/** How many arcs enter a vertex, which is worth telling only in a directed graph. */
final class InDegrees {
  private InDegrees() {}

  /** A vertex's in-degree; empty if the graph is undirected, or its lists are not sound. */
  static OptionalInt of(Document document, int vertex) {
    Records records = document.records();
    long n = document.size(Field.N);
    Entry graph = records.get(RecordKind.GRAPH, 0);
    // In a large file, arcs that lie beside their reverses spare the walk through all lists.
    boolean paired = document.text().size() > Text.LARGE_BYTES && seemsPaired(records, vertex);
    if (paired || graph == null || vertex >= n || n > records.vertexRecords()) {
      return OptionalInt.empty();
    }
    try {
      Topology topology = Topology.of(records.flattened(), (int) n);
      return Direction.isDirected(graph.name(), topology)
          ? OptionalInt.of(
              (int)
                  IntStream.range(0, topology.arcCount())
                      .filter(slot -> topology.tip(slot) == vertex)
                      .count())
          : OptionalInt.empty();
    } catch (GraphBaseException unsound) {
      return OptionalInt.empty();
    }
  }

  private static boolean seemsPaired(Records records, int vertex) {
    int[] arcs = Links.arcsOf(records, vertex);
    return arcs.length == 0
        ? EdgeLayout.seemsIntended(records)
        : Arrays.stream(arcs).allMatch(arc -> EdgeLayout.source(records, arc) == vertex);
  }
}
