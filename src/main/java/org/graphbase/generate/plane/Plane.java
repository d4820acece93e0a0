package org.graphbase.generate.plane;

import java.util.List;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.generate.plan.SizeLimits;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.meaning.Legends;
import org.graphbase.support.internal.FlipRandom;

/** {@code plane}: the Delaunay triangulation of random points in a rectangle. */
public final class Plane extends Recipe {
  /** A triangulation has six arcs for each point, whether or not the graph keeps them. */
  private static final int MAX_POINTS = SizeLimits.MAX_ARCS / 6;

  private static final int LENGTH_SCALE = 1 << 10;

  private final int n;
  private final long width;
  private final long height;
  private final PlanarEdges edges;
  private final long seed;

  public Plane(Arguments arguments) {
    super(false, List.of("n"));
    n = (int) arguments.within(2, MAX_POINTS, "n");
    width = range(arguments, "x_range");
    height = range(arguments, "y_range");
    edges = PlanarEdges.of(arguments);
    seed = arguments.integer("seed");
  }

  @Override
  protected GraphSize size() {
    return edges.size(n, Math.log10(n));
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    String id = GraphIds.call("plane", n, width, height, edges.extend(), edges.prob(), seed);
    GraphBuilder graph = context.start(id, Legends.PLANE.types());
    FlipRandom random = new FlipRandom(seed);
    Sites sites = Sites.blank(n);
    for (int point = 0; point < n; point++) {
      sites.x()[point] = random.below(width);
      sites.y()[point] = random.below(height);
      // The remainder modulo n makes the ranks distinct.
      sites.rank()[point] = (long) (random.next() / n) * n + point;
      graph.setName(point, Integer.toString(point));
      graph.setInteger(Field.X, point, sites.x()[point]);
      graph.setInteger(Field.Y, point, sites.y()[point]);
      graph.setInteger(Field.Z, point, sites.rank()[point]);
      context.advance();
    }
    edges.join(graph, sites, (u, v) -> scaledRoot(sites.squaredDistance(u, v)), random, context);
    return graph;
  }

  private static long range(Arguments arguments, String name) {
    long given = arguments.within(0, Sites.RANGE, name);
    return given == 0 ? Sites.RANGE : given;
  }

  /** The integer nearest to 1024 times a square root. */
  private static long scaledRoot(long square) {
    long scaled = square * LENGTH_SCALE * LENGTH_SCALE;
    long floor = (long) Math.sqrt((double) scaled);
    return scaled > floor * (floor + 1) ? floor + 1 : floor;
  }
}
