package org.graphbase.graph.internal;

import org.graphbase.graph.Graph;
import org.graphbase.graph.links.Topology;

/**
 * The one rule by which a graph is described, drawn and edited as directed. The format has no field
 * for that, so a graph is undirected just if {@code gb_new_edge} could have made all its arcs, and
 * its id does not say otherwise. Lengths play no part.
 *
 * <p>The id speaks for a graph that is built by hand, whose arcs cannot tell while there are none,
 * or while each has its reverse. It survives every restore and save, by the C library too.
 */
public final class Direction {
  private static final String MARK = " (directed)";

  private Direction() {}

  /** The id of a directed graph with this name. */
  public static String marked(String name) {
    return name + MARK;
  }

  public static boolean isMarked(String id) {
    return id.endsWith(MARK);
  }

  /** An id without the mark. */
  public static String unmarked(String id) {
    return isMarked(id) ? id.substring(0, id.length() - MARK.length()) : id;
  }

  public static boolean isDirected(Graph graph) {
    return isDirected(graph.id(), Topology.of(graph));
  }

  public static boolean isDirected(String id, Topology topology) {
    return isMarked(id) || hasSingleSelfArc(topology) || !topology.isUndirected();
  }

  private static boolean hasSingleSelfArc(Topology topology) {
    for (int vertex = 0; vertex < topology.n(); vertex++) {
      boolean odd = false;
      for (int slot = topology.start(vertex); slot < topology.start(vertex + 1); slot++) {
        odd ^= topology.tip(slot) == vertex;
      }
      if (odd) {
        return true;
      }
    }
    return false;
  }
}
