package org.graphbase.ide.structure;

import org.graphbase.graph.Graph;

/**
 * A vertex record that is inserted or removed, which renumbers those after it.
 *
 * @param at the number of that record
 * @param shift 1 if it is inserted, -1 if it is removed, and 0 if nothing moves
 * @param name the new record's name, in quotes
 */
record Renumbering(int at, int shift, String name) {
  static final Renumbering NONE = new Renumbering(Integer.MAX_VALUE, 0, "");

  static Renumbering inserting(int at, String name) {
    return new Renumbering(at, 1, name);
  }

  static Renumbering removing(int at) {
    return new Renumbering(at, -1, "");
  }

  /** What a vertex pointer becomes. */
  int apply(int vertex) {
    return vertex < at ? vertex : vertex == at && shift < 0 ? Graph.NONE : vertex + shift;
  }
}
