package org.graphbase.generate.datasets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.generate.random.Ranking;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.meaning.Legends;

/** {@code miles}: cities of North America, joined by the distances between them. */
public final class Miles extends Recipe {
  /** The distance that the C library uses when no limit is given. */
  private static final long FARTHEST = 30_000;

  private final long maxDistance;
  private final long maxDegree;
  private final Cities cities;
  private final int n;

  public Miles(Arguments arguments) {
    super(false, List.of("n"));
    maxDistance = arguments.atLeast(0, "max_distance");
    long degree = arguments.atLeast(0, "max_degree");
    cities = new Cities(arguments);
    n = cities.chosen.size();
    maxDegree = Selection.count(degree, n - 1);
  }

  @Override
  protected GraphSize size() {
    return Selection.simpleGraph(n);
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    String id = GraphIds.call("miles", n, cities.weights, maxDistance, maxDegree, cities.seed);
    GraphBuilder graph = context.start(id, Legends.MILES.types());
    cities.label(graph);
    List<Integer> alphabetical =
        IntStream.range(0, n).boxed().sorted(Comparator.comparingInt(cities::index)).toList();
    boolean[][] accepts = new boolean[n][n];
    for (int city : alphabetical) {
      for (int other : nearest(city, Ranking.backwards(alphabetical))) {
        accepts[city][other] = true;
      }
    }
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < n; v++) {
        if (accepts[u][v] && accepts[v][u] && cities.distance(u, v) > 0) {
          context.link(u, v, cities.distance(u, v));
        }
      }
    }
    return graph;
  }

  /**
   * The candidates that a city would be joined to. An edge is made only if each end chooses the
   * other.
   */
  private List<Integer> nearest(int city, List<Integer> candidates) {
    long limit = maxDistance == 0 ? FARTHEST : maxDistance;
    candidates.removeIf(other -> other == city || cities.distance(city, other) > limit);
    ToLongFunction<Integer> slack = other -> limit - cities.distance(city, other);
    List<Integer> kept = new ArrayList<>();
    int counted = 0;
    for (int other : Ranking.of(candidates, slack, cities.random)) {
      // The C library sorts by 32 bits of the slack, and counts only the edges in which that is
      // below 2^24. So a huge max_distance lifts max_degree. We copy that to give the same file.
      if ((int) slack.applyAsLong(other) >>> 24 != 0 || ++counted <= maxDegree) {
        kept.add(other);
      }
    }
    return kept;
  }
}
