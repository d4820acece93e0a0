package org.graphbase.generate.operations;

import java.util.Arrays;
import java.util.List;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BoundCall;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.GraphData;
import org.graphbase.graph.UtilTypes;

/** {@code complement}: the links that a graph lacks, or with {@code copy}, those that it has. */
public final class Complement extends Recipe {
  private final BoundCall operand;
  private final boolean copy;
  private final boolean self;

  public Complement(Arguments arguments) {
    super(arguments.flag("directed"), List.of("g"));
    operand = arguments.operand("g");
    copy = arguments.flag("copy");
    self = arguments.flag("self");
  }

  @Override
  protected GraphSize size() {
    GraphSize given = operand.size();
    double present = operand.links(directed).most();
    GraphSize.Range links =
        copy
            ? GraphSize.Range.upTo(present)
            : new GraphSize.Range(
                Math.max(0, pairs(given.vertices().least()) - present),
                pairs(given.vertices().most()));
    return new GraphSize(
        given.vertices(),
        links.times(GraphSize.arcsPerLink(directed)),
        given.nameLength(),
        given.recordBytes());
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    GraphData given = context.operand(operand);
    int n = (int) given.n();
    context.stage("counting the arcs", n);
    double present = 0;
    for (int vertex = 0; vertex < n; vertex++) {
      present += neighbours(given, vertex, context).length;
    }
    double arcs = (copy ? present : pairs(n) - present) * GraphSize.arcsPerLink(directed);
    GraphBuilder graph =
        context.start(
            GraphIds.unary("complement", given.id(), copy, self, directed),
            UtilTypes.NONE,
            GraphSize.exactly(n, arcs, Operands.averageNameLength(given), 0));
    Operands.copyNames(given, graph, context);
    context.joining(n);
    for (int vertex = 0; vertex < n; vertex++) {
      int[] neighbours = neighbours(given, vertex, context);
      if (copy) {
        for (int neighbour : neighbours) {
          context.link(vertex, neighbour, 1);
        }
      } else {
        joinAllBut(neighbours, vertex, n, context);
      }
    }
    return graph;
  }

  private void joinAllBut(int[] neighbours, int vertex, int n, BuildContext context) {
    int skipped = 0;
    for (int other = directed ? 0 : vertex; other < n; other++) {
      if (skipped < neighbours.length && neighbours[skipped] == other) {
        skipped++;
      } else if (mayJoin(vertex, other)) {
        context.link(vertex, other, 1);
      }
    }
  }

  /** The neighbours that a vertex may be joined to, each once, in increasing order. */
  private int[] neighbours(GraphData graph, int vertex, BuildContext context) {
    int[] tips = new int[Operands.degree(graph, vertex)];
    int at = 0;
    for (int arc = graph.firstArc(vertex); arc != Graph.NONE; arc = graph.next(arc)) {
      tips[at++] = graph.tip(arc);
    }
    Arrays.sort(tips);
    int kept = 0;
    for (int tip : tips) {
      if (mayJoin(vertex, tip) && (kept == 0 || tips[kept - 1] != tip)) {
        tips[kept++] = tip;
      }
    }
    context.step(tips.length);
    context.advance();
    return Arrays.copyOf(tips, kept);
  }

  /** An edge is made from its lower end. */
  private boolean mayJoin(int vertex, int other) {
    return other == vertex ? self : directed || other > vertex;
  }

  private double pairs(double n) {
    return n * (n - 1) / (directed ? 1 : 2) + (self ? n : 0);
  }
}
