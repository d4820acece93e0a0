package org.graphbase.trees;

import java.math.BigInteger;
import org.graphbase.graph.Edge;
import org.graphbase.graph.Graph;
import org.graphbase.trees.count.EdgeCounts;
import org.jspecify.annotations.Nullable;

/**
 * How many spanning trees contain each edge of a graph. An edge's number divided by the total is
 * its effective resistance, and the chance that a random spanning tree contains it. Any number of
 * threads may ask.
 */
public final class CountsByEdge {

  private final TreeFamily family;
  private final EdgeCounts counts;
  private final BigInteger total;

  CountsByEdge(TreeFamily family, EdgeCounts counts) {
    this.family = family;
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
    return counts.containing(edge.from(), counts.slotOf(edge));
  }

  /**
   * Whether removing an edge would split its component; in a directed graph, whether every tree
   * contains the arc.
   *
   * @throws IllegalArgumentException if it is not one of {@link Graph#edges}
   */
  public boolean isBridge(Edge edge) {
    return counts.isBridge(edge.from(), counts.slotOf(edge));
  }

  /** Two are equal if they are about the same trees. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CountsByEdge that && family.equals(that.family);
  }

  @Override
  public int hashCode() {
    return family.hashCode();
  }
}
