package org.graphbase.trees;

import java.math.BigInteger;
import org.graphbase.graph.Graph;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.trees.pieces.TreeOptions;

/**
 * Counts spanning trees exactly.
 *
 * <p>The graph is the first n vertices and the arcs in their lists. Self-loops and lengths are
 * ignored, and parallel edges are distinct. The graph is undirected when, for every u and v, as
 * many arcs lead from u to v as from v to u. A long count uses all processors.
 *
 * <p>Every method throws {@link GraphBaseException} if an arc list is unsound, or if the work
 * cannot fit in the heap.
 */
public final class SpanningTrees {
  private SpanningTrees() {}

  /** The trees of a graph, for further questions: weights, forests, estimates, and single trees. */
  public static TreeFamily of(Graph graph) {
    return new TreeFamily(graph, TreeOptions.PLAIN, Progress.NONE);
  }

  /**
   * The number of spanning trees of an undirected graph: 0 if it is not connected.
   *
   * @throws GraphBaseException if the graph is directed, and so needs a root
   */
  public static BigInteger count(Graph graph) {
    return count(graph, Progress.NONE);
  }

  /** As {@link #count(Graph)}, watched and perhaps cancelled. */
  public static BigInteger count(Graph graph, Progress progress) {
    return of(graph).watchedBy(progress).count();
  }

  /**
   * The number of spanning trees whose arcs all lead away from a root. In an undirected graph,
   * every root gives the same number.
   *
   * @throws IndexOutOfBoundsException if the root is not one of the first n vertices
   */
  public static BigInteger count(Graph graph, int root) {
    return count(graph, root, Progress.NONE);
  }

  /** As {@link #count(Graph, int)}, watched and perhaps cancelled. */
  public static BigInteger count(Graph graph, int root, Progress progress) {
    return of(graph).from(root).watchedBy(progress).count();
  }

  /**
   * How many spanning trees of an undirected graph contain each edge. This takes a few times as
   * long as {@link #count(Graph)}.
   *
   * @throws GraphBaseException if the graph is directed, and so needs a root
   */
  public static CountsByEdge countByEdge(Graph graph) {
    return countByEdge(graph, Progress.NONE);
  }

  /** As {@link #countByEdge(Graph)}, watched and perhaps cancelled. */
  public static CountsByEdge countByEdge(Graph graph, Progress progress) {
    return of(graph).watchedBy(progress).countByEdge();
  }

  /**
   * How many of the trees that {@link #count(Graph, int)} counts contain each edge or arc.
   *
   * @throws IndexOutOfBoundsException if the root is not one of the first n vertices
   */
  public static CountsByEdge countByEdge(Graph graph, int root) {
    return countByEdge(graph, root, Progress.NONE);
  }

  /** As {@link #countByEdge(Graph, int)}, watched and perhaps cancelled. */
  public static CountsByEdge countByEdge(Graph graph, int root, Progress progress) {
    return of(graph).from(root).watchedBy(progress).countByEdge();
  }
}
