package org.graphbase.ide.view;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.graphbase.draw.LayoutKind;
import org.graphbase.draw.Layouts;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.layout.Positions;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.ide.BadRequestException;
import org.graphbase.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Where the vertices of a {@link Drawing} go.
 *
 * @param layouts those that apply, the automatic choice first
 * @param bends the points that an edge passes through, by its arc
 */
public record DrawnLayout(
    List<String> layouts, Map<Integer, Point> places, Map<Integer, List<Point>> bends) {

  /**
   * What to arrange.
   *
   * @param vertices all, if null
   * @param layout the automatic choice, if null or if it does not apply
   * @param places vertices that stay where they are, so that the others only join them
   */
  public record Order(
      @Nullable List<Integer> vertices,
      @Nullable String layout,
      @Nullable Map<Integer, Point> places) {}

  static DrawnLayout of(EdgeView view, Order order, Progress progress) {
    if (order.vertices == null) {
      GraphScale.LARGE.require(view, "All vertices are drawn");
    }
    int[] vertices =
        order.vertices == null ? view.graph().vertices() : checked(view, order.vertices);
    List<LayoutKind> suited = Layouts.suited(view, vertices);
    LayoutKind kind =
        suited.stream()
            .filter(one -> one.label().equals(order.layout))
            .findFirst()
            .orElse(suited.get(0));
    Positions placement =
        order.places == null
            ? Layouts.arrange(view, vertices, kind, progress)
            : Layouts.extend(view, vertices, checked(view, order.places));
    return new DrawnLayout(
        suited.stream().map(LayoutKind::label).toList(), placement.points(), placement.bends());
  }

  /** Places from a client, which must be of this graph's vertices. */
  static Map<Integer, Point> checked(EdgeView view, Map<Integer, Point> places) {
    checked(view, places.keySet());
    places.values().forEach(DrawnLayout::check);
    return places;
  }

  static Point check(@Nullable Point place) {
    if (place == null || !(Math.abs(place.x()) + Math.abs(place.y()) < 1e12)) {
      throw new BadRequestException("A place is two numbers, x and y, of less than 12 digits.");
    }
    return place;
  }

  private static int[] checked(EdgeView view, Collection<Integer> vertices) {
    for (Integer vertex : vertices) {
      if (vertex == null || vertex < 0 || vertex >= view.n()) {
        throw new BadRequestException("The graph has no vertex number " + vertex + ".");
      }
    }
    return vertices.stream().mapToInt(Integer::intValue).distinct().sorted().toArray();
  }
}
