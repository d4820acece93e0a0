package org.graphbase.generate;

import java.util.List;
import java.util.function.IntSupplier;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.UtilTypes;
import org.jspecify.annotations.Nullable;

/** {@code random_graph}: arcs or edges whose two ends are drawn independently. */
final class RandomGraph extends Recipe {
  private final long n;
  private final long @Nullable [] sources;
  private final long @Nullable [] targets;
  private final RandomLinks links;
  private final long seed;

  RandomGraph(Arguments arguments) {
    super(arguments.flag("directed"), List.of("n", "m"));
    n = arguments.atLeast(1, "n");
    sources = AliasTable.weights(arguments, "dist_from", n, "vertex");
    targets = AliasTable.weights(arguments, "dist_to", n, "vertex");
    seed = arguments.integer("seed");
    boolean self = arguments.flag("self");
    double either = possible(sources, targets);
    double distinct =
        possible(sources, null) * possible(null, targets)
            - (directed ? 0 : either * (either - 1) / 2)
            - (self ? 0 : either);
    links = RandomLinks.of(arguments, self, directed, distinct);
  }

  @Override
  Size size() {
    int tables = (sources == null ? 0 : 1) + (targets == null ? 0 : 1);
    return links.size((double) n, (double) n * tables * AliasTable.BYTES_PER_OUTCOME);
  }

  @Override
  GraphBuilder build(Site site) {
    String id =
        Ids.call(
            "random_graph",
            n,
            links.count(),
            links.multi(),
            links.self(),
            links.directed(),
            Ids.distribution(sources),
            Ids.distribution(targets),
            links.lengths().min(),
            links.lengths().max(),
            seed);
    GraphBuilder graph = site.start(id, UtilTypes.NONE);
    Flip random = new Flip(seed);
    links.fill(graph, site, random, ends(sources, random), ends(targets, random));
    return graph;
  }

  /** How many vertices have a chance under both distributions. */
  private double possible(long @Nullable [] first, long @Nullable [] second) {
    if (first == null && second == null) {
      return (double) n;
    }
    int count = 0;
    for (int vertex = 0; vertex < n; vertex++) {
      if ((first == null || first[vertex] > 0) && (second == null || second[vertex] > 0)) {
        count++;
      }
    }
    return count;
  }

  private IntSupplier ends(long @Nullable [] weights, Flip random) {
    if (weights == null) {
      return () -> random.below(n);
    }
    AliasTable table = new AliasTable(weights.length, vertex -> (int) weights[vertex]);
    return () -> table.draw(random);
  }
}
