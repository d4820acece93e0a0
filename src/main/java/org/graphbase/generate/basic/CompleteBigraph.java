package org.graphbase.generate.basic;

import java.util.List;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.meaning.Legends;

/** {@code bi_complete}: every vertex of a first part is joined to every vertex of a second. */
public final class CompleteBigraph extends Recipe {
  private final long n1;
  private final long n2;

  public CompleteBigraph(Arguments arguments) {
    super(arguments.flag("directed"), List.of("n1", "n2"));
    n1 = arguments.atLeast(0, "n1");
    n2 = arguments.atLeast(0, "n2");
  }

  @Override
  protected GraphSize size() {
    double n = (double) n1 + (double) n2;
    double arcs = (double) n1 * (double) n2 * GraphSize.arcsPerLink(directed);
    return GraphSize.exactly(n, arcs, Math.log10(n + 1), 0);
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    GraphBuilder graph =
        context.start(GraphIds.call("bi_complete", n1, n2, directed), Legends.BIPARTITE.types());
    graph.setInteger(Field.UU, 0, n1);
    Clones.name(graph, 0, n1, "0", context);
    Clones.name(graph, (int) n1, n2, "1", context);
    Clones.joinToTheRest(graph, n1, context);
    return graph;
  }
}
