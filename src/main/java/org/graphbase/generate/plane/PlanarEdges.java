package org.graphbase.generate.plane;

import java.util.List;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.internal.FlipRandom;

/**
 * The edges of {@code plane} and {@code plane_miles}: those of the Delaunay triangulation, each
 * dropped with a probability.
 *
 * @param extend if not 0, a last vertex at infinity is joined to the convex hull
 * @param prob the probability of dropping an edge, times 65536
 */
public record PlanarEdges(long extend, long prob) {
  private static final long INFINITE_LENGTH = 1 << 28;

  /** The length of the edge between two points. */
  @FunctionalInterface
  public interface Metric {
    long between(int u, int v);
  }

  public static PlanarEdges of(Arguments arguments) {
    return new PlanarEdges(arguments.atLeast(0, "extend"), arguments.atLeast(0, "prob"));
  }

  /** The size of the graph on some points. */
  public GraphSize size(double points, double nameLength) {
    double most = 6 * (points - 1);
    double least = prob > 0 ? 0 : extend != 0 ? most : Math.max(0, 4 * points - 6);
    return new GraphSize(
        GraphSize.Range.exactly(extend != 0 ? points + 1 : points),
        new GraphSize.Range(least, most),
        nameLength,
        points * (Delaunay.BYTES_PER_POINT + 5 * Long.BYTES));
  }

  /** Adds the edges to a graph whose first vertices are the sites, and names its infinite one. */
  public void join(
      GraphBuilder graph, Sites sites, Metric metric, FlipRandom random, BuildContext context) {
    int infinity = sites.count();
    if (extend != 0) {
      graph.setName(infinity, "INF");
      for (Field field : List.of(Field.X, Field.Y, Field.Z)) {
        graph.setInteger(field, infinity, -1);
      }
    }
    if (sites.count() < 2) {
      return;
    }
    Delaunay triangles = new Delaunay(sites, context);
    context.reserve(prob == 0 ? 2L * triangles.edges() : 0);
    context.joining(triangles.edges());
    for (int edge = 0; edge < triangles.edges(); edge++) {
      int u = triangles.start(edge);
      int v = triangles.end(edge);
      if (random.topBits(16) >= prob && (v < infinity || extend != 0)) {
        context.link(u, v, v < infinity ? metric.between(u, v) : INFINITE_LENGTH);
      }
      context.advance();
    }
  }
}
