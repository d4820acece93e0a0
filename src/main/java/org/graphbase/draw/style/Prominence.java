package org.graphbase.draw.style;

import java.util.Arrays;
import java.util.Comparator;
import org.graphbase.graph.internal.EdgeView;

/** Which vertices get their names first, where there is no room for all. */
public final class Prominence {
  /** With fewer vertices than this, all are named, and the order of their records will do. */
  private static final int FEW = 100;

  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  private Prominence() {}

  /**
   * The vertices by falling degree, and then in a fixed order that scatters those of one degree.
   */
  public static int[] order(EdgeView view, int[] vertices) {
    return Arrays.stream(vertices)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(vertex -> -view.degree(vertex))
                .thenComparingLong(vertex -> vertices.length < FEW ? vertex : vertex * SCATTER))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
