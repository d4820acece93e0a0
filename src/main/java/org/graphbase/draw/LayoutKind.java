package org.graphbase.draw;

import java.util.Locale;
import org.graphbase.support.Internal;
import org.graphbase.support.internal.Choices;

/** The ways to place a graph's vertices. */
public enum LayoutKind {
  /** Whichever of the other layouts suits the graph best. */
  AUTO,

  /** At the integers in the vertex fields x and y, where y points up. */
  COORDINATES,

  /** Vertices lie close together if few edges separate them. */
  DISTANCES,

  /** On one circle. */
  CIRCLE,

  /** In rows, which arcs follow downwards. */
  LAYERED,

  /** On two lines, one for each part of a bipartite graph. */
  BIPARTITE;

  /** The name in lower case. */
  @Internal
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * The layout with a {@link #label}.
   *
   * @throws org.graphbase.support.GraphBaseException if there is none
   */
  @Internal
  public static LayoutKind named(String label) {
    return Choices.named(values(), label, "layout");
  }
}
