package org.graphbase.trees;

import java.math.BigInteger;
import org.graphbase.graph.Edge;
import org.graphbase.graph.Graph;
import org.graphbase.trees.count.EdgeCounts;

/**
 * How many spanning trees contain each edge of a graph. An edge's number divided by the total is
 * its effective resistance, and the chance that a random spanning tree contains it. Any number of
 * threads may ask.
 */
public final class CountsByEdge {
  private final Graph graph;
  private final EdgeCounts counts;
  private final BigInteger total;

  CountsByEdge(Graph graph, EdgeCounts counts) {
    this.graph = graph;
    this.counts = counts;
    total = counts.total().value();
  }

  /** The number of all spanning trees. */
  public BigInteger total() {
    return total;
  }

  /**
   * The number of trees that contain an edge: 0 for a self-loop.
   *
   * @throws IllegalArgumentException if it is not one of {@link Graph#edges}
   */
  public BigInteger containing(Edge edge) {
    return count(edge).trees();
  }

  /**
   * Whether removing an edge would split its component; in a directed graph, whether every tree
   * contains the arc.
   *
   * @throws IllegalArgumentException if it is not one of {@link Graph#edges}
   */
  public boolean isBridge(Edge edge) {
    return count(edge).bridge();
  }

  private EdgeCounts.OfEdge count(Edge edge) {
    int arc = edge.arc();
    if (arc < 0
        || arc >= graph.arcRecords()
        || edge.from() == Graph.NONE
        || graph.source(arc) != edge.from()
        || graph.tip(arc) != edge.to()
        || (!graph.isDirected() && edge.from() > edge.to())) {
      throw new IllegalArgumentException(edge + " is not an edge of " + graph);
    }
    return counts.ofArc(edge.from(), arc);
  }
}
