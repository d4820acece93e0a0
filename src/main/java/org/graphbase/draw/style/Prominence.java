package org.graphbase.draw.style;

import java.util.Arrays;
import org.graphbase.graph.internal.EdgeView;

/** Orders the vertices for labelling, where there is no room for all their names. */
public final class Prominence {
  /** With fewer vertices than this, all are named, and the order of their records will do. */
  private static final int FEW = 100;

  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  private Prominence() {}

  /**
   * The vertices by falling degree, and then in a fixed order that scatters those of one degree.
   */
  public static int[] order(EdgeView view, int[] vertices) {
    Integer[] order = new Integer[vertices.length];
    Arrays.setAll(order, at -> vertices[at]);
    long scatter = vertices.length < FEW ? 1 : SCATTER;
    Arrays.sort(
        order,
        (one, other) ->
            view.degree(one) != view.degree(other)
                ? Integer.compare(view.degree(other), view.degree(one))
                : Long.compare(one * scatter, other * scatter));
    return Arrays.asList(order).stream().mapToInt(vertex -> vertex).toArray();
  }
}
