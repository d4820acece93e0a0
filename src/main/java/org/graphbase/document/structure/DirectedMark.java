package org.graphbase.document.structure;

import org.graphbase.graph.Graph;

/**
 * How a graph that is built by hand says that it is directed. The format has no field for that, and
 * the arcs cannot tell while there are none, or while each has its reverse. The id can, and it
 * survives every restore and save, by the C library too.
 */
public final class DirectedMark {
  private static final String MARK = " (directed)";

  private DirectedMark() {}

  /** The id of a directed graph with this name. */
  public static String addedTo(String name) {
    return name + MARK;
  }

  public static boolean isOn(Graph graph) {
    return graph.id().endsWith(MARK);
  }
}
