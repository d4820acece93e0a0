package org.graphbase.draw.layout;

import java.util.List;
import java.util.Map;
import org.graphbase.draw.geometry.Point;

/**
 * Where a layout puts things. Its unit is the typical gap between a vertex and the nearest other.
 *
 * @param points the place of each vertex, by the number of its record
 * @param bends for an edge that is not straight, by the number of its arc, the points that it
 *     passes on the way to its tip
 */
public record Positions(Map<Integer, Point> points, Map<Integer, List<Point>> bends) {
  public Positions(Map<Integer, Point> points) {
    this(points, Map.of());
  }
}
