package org.graphbase.graph.links;

import java.util.Arrays;

/**
 * Sets of vertices that can be joined. Halving the paths makes a step take O(log n) amortized time.
 */
public final class DisjointSets {
  private final int[] parents;

  /** Creates n sets of one vertex each. */
  public DisjointSets(int n) {
    parents = new int[n];
    Arrays.fill(parents, -1);
  }

  /** Joins the sets of two vertices, and tells whether they were apart. */
  public boolean join(int u, int v) {
    int one = least(u);
    int other = least(v);
    if (one != other) {
      parents[Math.max(one, other)] = Math.min(one, other);
    }
    return one != other;
  }

  /** The lowest-numbered vertex of a vertex's set. */
  public int least(int vertex) {
    int at = vertex;
    while (parents[at] >= 0) {
      if (parents[parents[at]] >= 0) {
        parents[at] = parents[parents[at]];
      }
      at = parents[at];
    }
    return at;
  }
}
