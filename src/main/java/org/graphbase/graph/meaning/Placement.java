package org.graphbase.graph.meaning;

import org.graphbase.graph.Field;
import org.graphbase.graph.GraphData;

/**
 * The two integer fields that place a vertex in the plane. They have the same scale.
 *
 * @param right the coordinate that grows to the right, which is east on a map
 * @param up the coordinate that grows upwards, which is north on a map; a screen's y is its
 *     negative
 */
public record Placement(Field right, Field up) {
  /** Whether a vertex has a place. The vertex at infinity, at (-1, -1), has none. */
  public boolean places(GraphData graph, int vertex) {
    return graph.integer(right, vertex) != -1 || graph.integer(up, vertex) != -1;
  }
}
