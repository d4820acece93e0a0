package org.graphbase.draw.style;

import java.util.Arrays;
import org.graphbase.graph.internal.EdgeView;

/** Which vertices get their names first, where there is no room for all. */
public final class Prominence {
  private Prominence() {}

  /** The vertices by falling degree, and then in the order of their records. */
  public static int[] order(EdgeView view, int[] vertices) {
    return Arrays.stream(vertices)
        .mapToLong(vertex -> (long) -view.degree(vertex) << 32 | vertex)
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }
}
