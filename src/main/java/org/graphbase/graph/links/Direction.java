package org.graphbase.graph.links;

/**
 * The one rule for a graph's direction. The format has no field for it, so there are three
 * variants, each of which takes more graphs for directed than the one before. Lengths play no part.
 *
 * <ul>
 *   <li>{@link #byArcs} is for spanning trees, whose number depends on nothing else.
 *   <li>{@link #byArcsOrId} is for exports. Other formats hold a self-loop as one edge.
 *   <li>{@link #isDirected} is for describing, drawing, editing and operating on a graph. It is
 *       undirected just if {@code gb_new_edge} could have made all its arcs, and its id agrees.
 * </ul>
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

  /** Whether, for some u and v, more arcs lead from u to v than from v to u. */
  public static boolean byArcs(Topology topology) {
    return !topology.isUndirected();
  }

  public static boolean byArcsOrId(String id, Topology topology) {
    return isMarked(id) || byArcs(topology);
  }

  public static boolean isDirected(String id, Topology topology) {
    return byArcsOrId(id, topology) || hasSingleSelfArc(topology);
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
