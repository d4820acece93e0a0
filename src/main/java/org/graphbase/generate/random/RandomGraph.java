package org.graphbase.generate.random;

import java.util.List;
import java.util.function.IntSupplier;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.UtilTypes;
import org.graphbase.support.internal.FlipRandom;
import org.jspecify.annotations.Nullable;

/** {@code random_graph}: arcs or edges whose two ends are drawn independently. */
public final class RandomGraph extends Recipe {
  private final long n;
  private final long @Nullable [] sources;
  private final long @Nullable [] targets;
  private final RandomLinks links;
  private final long seed;

  public RandomGraph(Arguments arguments) {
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
  protected GraphSize size() {
    int tables = (sources == null ? 0 : 1) + (targets == null ? 0 : 1);
    return links.size((double) n, (double) n * tables * AliasTable.BYTES_PER_OUTCOME);
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    String id =
        GraphIds.call(
            "random_graph",
            n,
            links.count(),
            links.multi(),
            links.self(),
            links.directed(),
            GraphIds.distribution(sources),
            GraphIds.distribution(targets),
            links.lengths().min(),
            links.lengths().max(),
            seed);
    GraphBuilder graph = context.start(id, UtilTypes.NONE);
    FlipRandom random = new FlipRandom(seed);
    links.fill(graph, context, random, ends(sources, random), ends(targets, random));
    return graph;
  }

  /**
   * The number of vertices whose weight is positive in both distributions; null is the uniform one.
   */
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

  private IntSupplier ends(long @Nullable [] weights, FlipRandom random) {
    if (weights == null) {
      return () -> random.below(n);
    }
    AliasTable table = new AliasTable(weights.length, vertex -> (int) weights[vertex]);
    return () -> table.draw(random);
  }
}
