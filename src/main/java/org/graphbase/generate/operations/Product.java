package org.graphbase.generate.operations;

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

/**
 * {@code product}: pairs of vertices. In the cartesian product one of the two moves along a link,
 * in the direct product both do, and the strong product has the links of the two together.
 */
public final class Product extends Recipe {
  private interface LinkVisitor {
    void visit(int from, int to, long length);
  }

  private record Factor(
      GraphSize.Range vertices, GraphSize.Range links, GraphSize.Range arcs, double nameLength) {}

  private final BoundCall first;
  private final BoundCall second;
  private final boolean oneMoves;
  private final boolean bothMove;

  public Product(Arguments arguments) {
    super(arguments.flag("directed"), List.of("g", "gg"));
    first = arguments.operand("g");
    second = arguments.operand("gg");
    // As in the C library, any odd type is direct, and any other but 0 is strong.
    oneMoves = arguments.integer("type") % 2 == 0;
    bothMove = arguments.integer("type") != 0;
  }

  @Override
  protected GraphSize size() {
    double operands = first.size().recordBytes() + second.size().recordBytes();
    return size(planned(first), planned(second), operands);
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    GraphData g = context.operand(first);
    GraphData gg = context.operand(second);
    GraphSize size = size(measured(g), measured(gg), 0);
    int type = bothMove ? (oneMoves ? 2 : 1) : 0;
    GraphBuilder graph =
        context.start(
            GraphIds.binary("product", g.id(), gg.id(), type, directed), UtilTypes.NONE, size);
    int rows = (int) g.n();
    int width = (int) gg.n();
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      graph.setName(
          vertex,
          Operands.name(g, vertex / width, Operands.HALF_NAME)
              + ","
              + Operands.name(gg, vertex % width, Operands.HALF_NAME));
      context.advance();
    }
    context.joining((long) size.arcs().least() / GraphSize.arcsPerLink(directed));
    LinkVisitor join =
        (from, to, length) -> {
          context.link(from, to, length);
          context.advance();
        };
    if (oneMoves) {
      forEachLink(
          gg,
          directed,
          (from, to, length) -> {
            for (int row = 0; row < rows; row++) {
              join.visit(row * width + from, row * width + to, length);
            }
          });
      forEachLink(
          g,
          directed,
          (from, to, length) -> {
            for (int column = 0; column < width; column++) {
              join.visit(from * width + column, to * width + column, length);
            }
          });
    }
    if (bothMove) {
      // Both arcs of an edge of gg are taken: with an edge of g, they make the two diagonals.
      forEachLink(
          g,
          directed,
          (from, to, length) -> {
            context.step(width);
            forEachLink(
                gg,
                true,
                (u, v, other) ->
                    join.visit(from * width + u, to * width + v, Math.min(length, other)));
          });
    }
    return graph;
  }

  private GraphSize size(Factor g, Factor gg, double otherBytes) {
    GraphSize.Range links = GraphSize.Range.exactly(0);
    if (oneMoves) {
      links = g.vertices.times(gg.links).plus(g.links.times(gg.vertices));
    }
    if (bothMove) {
      links = links.plus(g.links.times(gg.arcs));
    }
    return new GraphSize(
        g.vertices.times(gg.vertices),
        links.times(GraphSize.arcsPerLink(directed)),
        Operands.pairNameLength(g.nameLength, gg.nameLength),
        otherBytes);
  }

  private Factor planned(BoundCall call) {
    GraphSize size = call.size();
    return new Factor(size.vertices(), call.links(directed), size.arcs(), size.nameLength());
  }

  private Factor measured(GraphData graph) {
    double[] links = {0};
    forEachLink(graph, directed, (from, to, length) -> links[0]++);
    return new Factor(
        GraphSize.Range.exactly((double) graph.n()),
        GraphSize.Range.exactly(links[0]),
        GraphSize.Range.exactly((double) graph.m()),
        Operands.averageNameLength(graph));
  }

  /** Visits each arc, or each edge from its lower end. A self-loop has its second arc's length. */
  private static void forEachLink(GraphData graph, boolean asArcs, LinkVisitor visitor) {
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      for (int arc = graph.firstArc(vertex); arc != Graph.NONE; arc = graph.next(arc)) {
        if (asArcs || graph.tip(arc) >= vertex) {
          arc = Operands.lastHalf(graph, vertex, arc, asArcs);
          visitor.visit(vertex, graph.tip(arc), graph.length(arc));
        }
      }
    }
  }
}
