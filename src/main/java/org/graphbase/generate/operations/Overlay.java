package org.graphbase.generate.operations;

import java.util.List;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BoundCall;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.GraphData;
import org.graphbase.graph.UtilTypes;

/**
 * An operation that lays a second graph over a first, vertex by vertex. The result has the first's
 * vertices; those of the second that lie beyond them are dropped, with their arcs.
 */
abstract sealed class Overlay extends Recipe permits Union, Intersection {
  /** An upper bound on the working memory for each vertex. */
  private static final int BYTES_PER_VERTEX = 20;

  final BoundCall first;
  final BoundCall second;
  final boolean multi;
  private final String name;

  Overlay(String name, Arguments arguments) {
    super(arguments.flag("directed"), List.of("g", "gg"));
    this.name = name;
    first = arguments.operand("g");
    second = arguments.operand("gg");
    multi = arguments.flag("multi");
  }

  /** The bounds on the result's arcs or edges. */
  abstract GraphSize.Range links();

  abstract void join(GraphData g, GraphData gg, GraphBuilder result, BuildContext context);

  @Override
  protected final GraphSize size() {
    GraphSize given = first.size();
    return new GraphSize(
        given.vertices(),
        links().times(GraphSize.arcsPerLink(directed)),
        given.nameLength(),
        given.recordBytes() + second.size().recordBytes());
  }

  @Override
  protected final GraphBuilder build(BuildContext context) {
    GraphData g = context.operand(first);
    GraphData gg = context.operand(second);
    double n = (double) g.n();
    double arcs = links().least() * GraphSize.arcsPerLink(directed);
    GraphBuilder result =
        context.start(
            GraphIds.binary(name, g.id(), gg.id(), multi, directed),
            UtilTypes.NONE,
            GraphSize.exactly(n, arcs, Operands.averageNameLength(g), n * BYTES_PER_VERTEX));
    Operands.copyNames(g, result, context);
    context.joining(g.n());
    join(g, gg, result, context);
    return result;
  }
}
