package org.graphbase.trees;

import java.util.Objects;
import org.graphbase.graph.Graph;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.trees.gray.Edges;
import org.graphbase.trees.gray.Search;
import org.graphbase.trees.gray.TreeSink;
import org.jspecify.annotations.Nullable;

/**
 * The spanning trees of an undirected graph, in an order in which each differs from the last by one
 * edge. The order, and the numbers of the edges, are those of Knuth's program GRAYSPSPAN.
 *
 * <p>The graph is the first n vertices and the arcs in their lists. Its edges are numbered from 1
 * to {@link #edges}. Parallel edges are distinct, and self-loops have no number. A listing never
 * changes: it can be visited again and again, and by several threads at once.
 */
public final class TreeListing {
  /** Is told of the trees, one call for each. Either method stops the visit by returning false. */
  public interface Visitor extends TreeSink {
    /**
     * The first tree.
     *
     * @param edges its edges in increasing order, in an array that the visitor may keep
     * @return whether to go on
     */
    @Override
    boolean first(int[] edges);

    /**
     * The next tree, which is the last one with one edge exchanged.
     *
     * @param out the edge that leaves
     * @param in the edge that enters
     * @return whether to go on
     */
    @Override
    boolean change(int out, int in);
  }

  private final Graph graph;
  private final Edges edges;

  private TreeListing(Graph graph) {
    this.graph = graph;
    edges = new Edges(graph);
  }

  /**
   * Numbers the edges of a graph, in linear time.
   *
   * @throws GraphBaseException if the graph is directed, an arc list is unsound, or the heap is too
   *     small
   */
  public static TreeListing of(Graph graph) {
    return new TreeListing(graph);
  }

  /** The number of edges, which is the number of the last one. */
  public int edges() {
    return edges.count();
  }

  /** The vertex at one end of an edge. */
  public int from(int edge) {
    return edges.from(checked(edge));
  }

  /** The vertex at the other end of an edge. */
  public int to(int edge) {
    return edges.to(checked(edge));
  }

  /** The record of an edge's arc that leads from {@link #from} to {@link #to}. */
  public int arc(int edge) {
    return edges.record(2 * checked(edge));
  }

  /** The record of an edge's arc that leads back. */
  public int mate(int edge) {
    return edges.record(2 * checked(edge) + 1);
  }

  /** The number of connected components. There are trees only if it is 1. */
  public int components() {
    return edges.components();
  }

  /**
   * Hands each tree to a visitor, in the calling thread, until there are no more or it says to
   * stop.
   *
   * @return how many trees it was handed
   * @throws GraphBaseException before the first tree, if the heap is too small
   */
  public long visit(Visitor visitor) {
    return visit(visitor, Progress.NONE);
  }

  /** As {@link #visit(Visitor)}, watched and perhaps cancelled. */
  public long visit(Visitor visitor, Progress progress) {
    return Search.run(edges, visitor, progress);
  }

  private int checked(int edge) {
    if (edge < 1 || edge > edges()) {
      throw new IndexOutOfBoundsException("The edges are 1 to " + edges() + ", not " + edge);
    }
    return edge;
  }

  /** Listings are equal if their graphs are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TreeListing that && Objects.equals(graph, that.graph);
  }

  @Override
  public int hashCode() {
    return graph.hashCode();
  }
}
