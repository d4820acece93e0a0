package org.graphbase.generate.datasets;

import java.util.Arrays;
import java.util.List;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.generate.plane.PlanarEdges;
import org.graphbase.generate.plane.Sites;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.meaning.Legends;

/** {@code plane_miles}: the Delaunay triangulation of the cities of {@code miles}. */
public final class PlaneMiles extends Recipe {
  private final PlanarEdges edges;
  private final Cities cities;
  private final int n;

  public PlaneMiles(Arguments arguments) {
    super(false, List.of("n"));
    edges = PlanarEdges.of(arguments);
    cities = new Cities(arguments);
    n = cities.chosen.size();
  }

  @Override
  protected GraphSize size() {
    return edges.size(n, 1);
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    String id =
        GraphIds.call("plane_miles", n, cities.weights, edges.extend(), edges.prob(), cities.seed);
    GraphBuilder graph = context.start(id, Legends.MILES.types());
    cities.label(graph);
    Sites sites = Sites.blank(n);
    Arrays.setAll(sites.x(), vertex -> cities.chosen.get(vertex).x());
    Arrays.setAll(sites.y(), vertex -> cities.chosen.get(vertex).y());
    Arrays.setAll(sites.rank(), cities::index);
    edges.join(graph, sites, cities::distance, cities.random, context);
    return graph;
  }
}
