package org.graphbase.trees.pieces;

import org.graphbase.graph.Graph;

/**
 * Which trees are meant.
 *
 * @param root the vertex that all arcs lead away from, or {@link Graph#NONE}
 * @param weighted whether a tree counts as the product of its lengths, and not as 1
 * @param forest whether a tree is chosen in every component
 */
public record TreeOptions(int root, boolean weighted, boolean forest) {
  /** The spanning trees of an undirected graph, each counted once. */
  public static final TreeOptions PLAIN = new TreeOptions(Graph.NONE, false, false);

  public TreeOptions withRoot(int vertex) {
    return new TreeOptions(vertex, weighted, forest);
  }

  public TreeOptions withWeights() {
    return new TreeOptions(root, true, forest);
  }

  public TreeOptions withForests() {
    return new TreeOptions(root, weighted, true);
  }
}
