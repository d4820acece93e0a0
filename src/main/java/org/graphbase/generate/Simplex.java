package org.graphbase.generate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.UtilTypes;

/** {@code simplex}: points with a given sum, adjacent if moving a unit turns one into the other. */
final class Simplex extends Recipe {
  private static final UtilTypes TYPES = new UtilTypes("VVZIIIZZZZZZZZ");

  private final Compositions points;

  Simplex(Arguments arguments) {
    super(arguments.flag("directed"), Compositions.PARAMETERS);
    points = Compositions.of(arguments);
  }

  @Override
  Size size() {
    double vertices = Compositions.count(points.sum, points.bounds);
    double links = vertices > Limits.MAX_VERTICES ? 0 : countLinks();
    return points.size(vertices, Size.Range.exactly(links * Size.arcsPerLink(directed)));
  }

  @Override
  GraphBuilder build(Site site) {
    GraphBuilder graph =
        site.start(Ids.call("simplex", points.sum, points.spelling, directed), TYPES);
    NameTable names = new NameTable(graph, site);
    site.joining(graph.n());
    points.forEach(
        point -> {
          int vertex = names.add(Coordinates.name(point));
          Coordinates.setFields(graph, vertex, point);
          joinEarlierNeighbours(point, vertex, names, site);
        });
    return graph;
  }

  private void joinEarlierNeighbours(long[] point, int vertex, NameTable names, Site site) {
    for (int from = 0; from < point.length; from++) {
      for (int to = from + 1; point[from] > 0 && to < point.length; to++) {
        if (point[to] < points.bounds[to]) {
          long[] neighbour = point.clone();
          neighbour[from]--;
          neighbour[to]++;
          site.link(names.find(Coordinates.name(neighbour)), vertex, 1);
        }
      }
    }
  }

  /** A link is a point that lacks one unit, and two axes that both have room for it. */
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
