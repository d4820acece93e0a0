package org.graphbase.generate.basic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.generate.plan.SizeLimits;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.UtilTypes;
import org.graphbase.graph.meaning.Legends;

/** {@code simplex}: points with a given sum, adjacent if moving a unit turns one into the other. */
public final class Simplex extends Recipe {
  private static final UtilTypes TYPES = Legends.SIMPLEX.types();

  private final Compositions points;

  public Simplex(Arguments arguments) {
    super(arguments.flag("directed"), Compositions.PARAMETERS);
    points = Compositions.of(arguments);
  }

  @Override
  protected GraphSize size() {
    double vertices = Compositions.count(points.sum, points.bounds);
    double links = vertices > SizeLimits.MAX_VERTICES ? 0 : countLinks();
    return points.size(vertices, GraphSize.Range.exactly(links * GraphSize.arcsPerLink(directed)));
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    GraphBuilder graph =
        context.start(GraphIds.call("simplex", points.sum, points.spelling, directed), TYPES);
    NameTable names = new NameTable(graph, context);
    context.joining(graph.n());
    points.forEach(
        point -> {
          int vertex = names.add(Coordinates.name(point));
          Coordinates.setFields(graph, vertex, point);
          joinEarlierNeighbours(point, vertex, names, context);
        });
    return graph;
  }

  private void joinEarlierNeighbours(
      long[] point, int vertex, NameTable names, BuildContext context) {
    for (int from = 0; from < point.length; from++) {
      for (int to = from + 1; point[from] > 0 && to < point.length; to++) {
        if (point[to] < points.bounds[to]) {
          long[] neighbour = point.clone();
          neighbour[from]--;
          neighbour[to]++;
          context.link(names.find(Coordinates.name(neighbour)), vertex, 1);
        }
      }
    }
  }

  /**
   * Each link is a point whose sum is one less, with two axes that can both take the missing unit.
   */
  private double countLinks() {
    Map<List<Long>, Double> countsByBounds = new HashMap<>();
    double links = 0;
    for (int from = 0; from < points.bounds.length; from++) {
      for (int to = from + 1; to < points.bounds.length; to++) {
        long[] lowered = points.bounds.clone();
        List<Long> key = List.of(--lowered[from], --lowered[to]);
        links +=
            countsByBounds.computeIfAbsent(
                key, unused -> Compositions.count(points.sum - 1, lowered));
      }
    }
    return links;
  }
}
