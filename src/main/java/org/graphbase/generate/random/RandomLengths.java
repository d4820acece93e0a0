package org.graphbase.generate.random;

import java.util.List;
import java.util.function.LongSupplier;
import org.graphbase.generate.operations.Operands;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BoundCall;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.internal.FlipRandom;
import org.jspecify.annotations.Nullable;

/** {@code random_lengths}: the same graph, with a new length for each arc or edge. */
public final class RandomLengths extends Recipe {
  private final BoundCall operand;
  private final boolean eachArc;
  private final LengthRange range;
  private final long @Nullable [] weights;
  private final long seed;

  public RandomLengths(Arguments arguments) {
    super(arguments.operand("g").directed(), List.of("g"));
    operand = arguments.operand("g");
    eachArc = arguments.flag("directed");
    Operands.requireEdges(arguments, operand);
    range = LengthRange.of(arguments);
    weights =
        AliasTable.weights(arguments, "dist", range.count(), "length from min_len to max_len");
    seed = arguments.integer("seed");
  }

  @Override
  protected GraphSize size() {
    return operand.size();
  }

  @Override
  protected boolean comesFromFile() {
    return operand.comesFromFile();
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    GraphBuilder graph = context.operand(operand, eachArc);
    String dist = GraphIds.distribution(weights);
    graph.setId(
        GraphIds.unary(
            "random_lengths", graph.id(), eachArc, range.min(), range.max(), dist, seed));
    LongSupplier lengths = lengths(new FlipRandom(seed));
    context.stage("drawing lengths", graph.n());
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      for (int arc = graph.firstArc(vertex); arc != Graph.NONE; arc = graph.next(arc)) {
        if (!eachArc && graph.tip(arc) < vertex) {
          // A block's first record has no mate before it. Only a directed graph that is passed as
          // undirected gets here with one.
          boolean startsBlock = arc % GraphBuilder.ARCS_PER_BLOCK == 0;
          graph.setInteger(Field.LEN, arc, startsBlock ? 0 : graph.length(arc - 1));
        } else {
          long length = lengths.getAsLong();
          graph.setInteger(Field.LEN, arc, length);
          arc = Operands.lastHalf(graph, vertex, arc, eachArc);
          graph.setInteger(Field.LEN, arc, length);
        }
        context.step(1);
      }
      context.advance();
    }
    return graph;
  }

  private LongSupplier lengths(FlipRandom random) {
    long[] given = weights;
    if (given == null) {
      return () -> range.draw(random);
    }
    AliasTable table = new AliasTable(given.length, offset -> (int) given[offset]);
    return () -> range.min() + table.draw(random);
  }
}
