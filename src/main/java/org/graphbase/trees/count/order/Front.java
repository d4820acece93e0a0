package org.graphbase.trees.count.order;

import java.util.ArrayList;
import java.util.List;

/**
 * One step of the elimination, on a small dense matrix. The matrix sums the arcs that belong to the
 * front and what its children leave. The pivots are eliminated from the last row up, and what they
 * leave on the boundary goes to the parent.
 *
 * <p>With the pivots last, every row that is still needed begins at index 0. Only loops whose
 * arrays share their index are turned into vector instructions by Java 17.
 */
public final class Front {
  private static final int[] EMPTY = {};

  /** The boundary and then the pivots. Any two members have the same order in every front. */
  public int[] members;

  public int boundary;
  public List<Front> children = new ArrayList<>(2);

  /** For each member of the boundary, its place in the parent. */
  public int[] placesInParent = EMPTY;

  /** The arcs that touch a pivot and no earlier one, and the places of their ends. */
  public int[] arcs = EMPTY;

  public int[] sources = EMPTY;
  public int[] tips = EMPTY;

  /** Whether this front and all below it are eliminated over the integers. */
  public boolean exact;

  /** The front's place in the list that it was last put in. */
  public int index;

  public Front(int[] members, int boundary) {
    this.members = members;
    this.boundary = boundary;
  }

  public int size() {
    return members.length;
  }

  public int pivots() {
    return members.length - boundary;
  }
}
