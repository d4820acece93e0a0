package org.graphbase.ide.view;

import org.graphbase.graph.internal.EdgeView;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;

/** How large a graph is, for a drawing that must follow the mouse. */
enum GraphScale {
  /** Drawn whole and in detail. */
  SMALL(400, 2000),
  /** Drawn whole as an overview, or in part and in detail. */
  LARGE(50_000, 200_000),
  /** Drawn only in part. */
  HUGE(Integer.MAX_VALUE, Integer.MAX_VALUE);

  private final int vertices;
  private final int edges;

  GraphScale(int vertices, int edges) {
    this.vertices = vertices;
    this.edges = edges;
  }

  static GraphScale of(EdgeView view) {
    return SMALL.holds(view) ? SMALL : LARGE.holds(view) ? LARGE : HUGE;
  }

  /** Refuses a larger graph, with a sentence that begins with {@code what}. */
  void require(EdgeView view, String what) {
    if (!holds(view)) {
      throw new GraphBaseException(
          what
              + " in graphs of up to "
              + Words.count(vertices, "vertex", "vertices")
              + " and "
              + Words.count(edges, "edge")
              + ".");
    }
  }

  private boolean holds(EdgeView view) {
    return view.n() <= vertices && view.size() <= edges;
  }
}
