package org.graphbase.trees;

import java.math.BigDecimal;
import org.graphbase.graph.Edge;
import org.graphbase.graph.Graph;
import org.graphbase.trees.count.EdgeEstimates;
import org.jspecify.annotations.Nullable;

/**
 * As {@link CountsByEdge}, with numbers that have only their sure digits, and at least six. Any
 * number of threads may ask.
 */
public final class EstimatesByEdge {
  private final TreeFamily family;
  private final EdgeEstimates estimates;

  EstimatesByEdge(TreeFamily family, EdgeEstimates estimates) {
    this.family = family;
    this.estimates = estimates;
  }

  /** The number of all spanning trees. */
  public BigDecimal total() {
    return estimates.total().value();
  }

  /**
   * The number of trees that contain an edge: 0 for a self-loop.
   *
   * @throws IllegalArgumentException if it is not one of {@link Graph#edges}
   */
  public BigDecimal containing(Edge edge) {
    return estimates.containing(edge.from(), estimates.slotOf(edge)).value();
  }

  /**
   * The chance that a random tree contains an edge.
   *
   * @throws IllegalArgumentException if it is not one of {@link Graph#edges}
   */
  public double share(Edge edge) {
    return estimates.share(edge.from(), estimates.slotOf(edge));
  }

  /** Two are equal if they are about the same trees. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EstimatesByEdge that && family.equals(that.family);
  }

  @Override
  public int hashCode() {
    return family.hashCode();
  }
}
