package org.graphbase.ambit;

import org.graphbase.ambit.model.NodeName;
import org.graphbase.graph.Graph;
import org.graphbase.support.internal.Memory;

/** Finds the vertices of encoded data by type and name, with no object for each. */
final class NodeIndex {
  private final Graph graph;
  private final int[] typeOfVertex;

  /** A hash table of vertex numbers plus 1, with linear probing, at most half full. */
  private final int[] table;

  NodeIndex(Graph graph, int[] typeOfVertex) {
    this.graph = graph;
    this.typeOfVertex = typeOfVertex;
    int buckets = 4 * Integer.highestOneBit(Math.max(1, typeOfVertex.length));
    Memory.require((long) Integer.BYTES * buckets, "Running on this data");
    table = new int[buckets];
  }

  /** Adds a vertex. Returns it, or the earlier vertex that has its type and name. */
  int enter(int vertex) {
    int bucket = bucket(new NodeName(typeOfVertex[vertex], graph.name(vertex)));
    if (table[bucket] == 0) {
      table[bucket] = vertex + 1;
    }
    return table[bucket] - 1;
  }

  /** The vertex of a node, or {@link DataSource#ABSENT}. */
  int find(NodeName node) {
    int entry = table[bucket(node)];
    return entry == 0 ? DataSource.ABSENT : entry - 1;
  }

  private int bucket(NodeName node) {
    int hash = (node.name().hashCode() + node.type()) * 0x9E3779B9;
    int bucket = hash >>> Integer.numberOfLeadingZeros(table.length - 1);
    while (table[bucket] != 0
        && !(typeOfVertex[table[bucket] - 1] == node.type()
            && graph.name(table[bucket] - 1).equals(node.name()))) {
      bucket = (bucket + 1) & (table.length - 1);
    }
    return bucket;
  }
}
