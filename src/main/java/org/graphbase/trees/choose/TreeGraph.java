package org.graphbase.trees.choose;

import java.util.Arrays;
import java.util.List;
import org.graphbase.graph.Edge;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.RecordKind;

/** Makes a graph of a tree: all the vertices, and only the tree's arcs. */
public final class TreeGraph {
  private TreeGraph() {}

  /**
   * The tree, with the graph's names, lengths and utility fields. A field that pointed to an arc
   * outside the tree is empty.
   */
  public static Graph of(Graph graph, List<Edge> edges, boolean directed, String id) {
    GraphBuilder tree = GraphBuilder.withVertices(graph.vertexCount());
    tree.growTo(RecordKind.VERTEX, graph.vertexRecords());
    tree.setUtilTypes(graph.utilTypes());
    tree.setId(id);
    int[] newArcs = new int[graph.arcRecords()];
    Arrays.fill(newArcs, Graph.NONE);
    for (Edge edge : edges) {
      if (directed) {
        newArcs[edge.arc()] = tree.addArc(edge.from(), edge.to(), edge.length());
      } else {
        int mate = graph.mate(edge.arc());
        newArcs[edge.arc()] = tree.addEdge(edge.from(), edge.to(), edge.length());
        newArcs[mate] = newArcs[edge.arc()] + 1;
        tree.setInteger(Field.LEN, newArcs[mate], graph.length(mate));
      }
    }
    for (Field field : Field.values()) {
      if (field.isUtility() || field == Field.NAME) {
        copy(graph, tree, field, newArcs);
      }
    }
    return tree.build();
  }

  private static void copy(Graph graph, GraphBuilder tree, Field field, int[] newArcs) {
    FieldType type = graph.utilTypes().typeOf(field);
    for (int record = 0; record < graph.records(field.owner()); record++) {
      int copy = field.owner() == RecordKind.ARC ? newArcs[record] : record;
      if (copy == Graph.NONE) {
        continue;
      }
      switch (type) {
        case INTEGER -> tree.setInteger(field, copy, graph.integer(field, record));
        case VERTEX -> tree.setPointer(field, copy, graph.pointer(field, record));
        case ARC -> {
          int arc = graph.pointer(field, record);
          tree.setPointer(field, copy, arc < 0 ? arc : newArcs[arc]);
        }
        case STRING -> {
          byte[] bytes = graph.bytes(field, record);
          tree.setBytes(field, copy, bytes, 0, bytes.length);
        }
        default -> {}
      }
    }
  }
}
