package org.graphbase.generate.random;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.meaning.Legends;
import org.graphbase.support.internal.FlipRandom;
import org.jspecify.annotations.Nullable;

/**
 * {@code random_bigraph}: a random graph whose sources are in one part and targets in the other.
 */
public final class RandomBigraph extends Recipe {
  private record Part(long size, long @Nullable [] weights) {
    static Part of(Arguments arguments, String size, String distribution) {
      long vertices = arguments.atLeast(1, size);
      return new Part(
          vertices, AliasTable.weights(arguments, distribution, vertices, "vertex of its part"));
    }

    double possible() {
      return (double) (weights == null ? size : Arrays.stream(weights).filter(w -> w > 0).count());
    }

    /** Equal weights are rounded so that they still add up exactly. */
    int weight(int member) {
      if (member < 0 || member >= size) {
        return 0;
      }
      return (int) (weights == null ? ((long) AliasTable.TOTAL + member) / size : weights[member]);
    }
  }

  private final Part first;
  private final Part second;
  private final RandomLinks links;
  private final long seed;

  public RandomBigraph(Arguments arguments) {
    super(false, List.of("n1", "n2", "m"));
    first = Part.of(arguments, "n1", "dist1");
    second = Part.of(arguments, "n2", "dist2");
    links = RandomLinks.of(arguments, false, false, first.possible() * second.possible());
    seed = arguments.integer("seed");
  }

  @Override
  protected GraphSize size() {
    double vertices = (double) first.size + (double) second.size;
    return links.size(vertices, 2 * vertices * AliasTable.BYTES_PER_OUTCOME);
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    String id =
        GraphIds.call(
            "random_bigraph",
            first.size,
            second.size,
            links.count(),
            links.multi(),
            GraphIds.distribution(first.weights),
            GraphIds.distribution(second.weights),
            links.lengths().min(),
            links.lengths().max(),
            seed);
    GraphBuilder graph = context.start(id, Legends.BIPARTITE.types());
    graph.setInteger(Field.UU, 0, first.size);
    FlipRandom random = new FlipRandom(seed);
    links.fill(
        graph, context, random, ends(first, 0, random), ends(second, (int) first.size, random));
    return graph;
  }

  private IntSupplier ends(Part part, int start, FlipRandom random) {
    AliasTable table =
        new AliasTable((int) (first.size + second.size), vertex -> part.weight(vertex - start));
    return () -> table.draw(random);
  }
}
