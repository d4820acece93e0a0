package org.graphbase.generate;

import java.util.List;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.GraphData;
import org.graphbase.graph.UtilTypes;

/**
 * {@code product}: pairs of vertices. In the cartesian product one of the two moves along a link,
 * in the direct product both do, and the strong product has the links of the two together.
 */
final class Product extends Recipe {
  private interface LinkVisitor {
    void visit(int from, int to, long length);
  }

  private record Factor(
      Size.Range vertices, Size.Range links, Size.Range arcs, double nameLength) {}

  private final Plan first;
  private final Plan second;
  private final boolean oneMoves;
  private final boolean bothMove;

  Product(Arguments arguments) {
    super(arguments.flag("directed"), List.of("g", "gg"));
    first = arguments.operand("g");
    second = arguments.operand("gg");
    // As in the C library, any odd type is direct, and any other but 0 is strong.
    oneMoves = arguments.integer("type") % 2 == 0;
    bothMove = arguments.integer("type") != 0;
  }

  @Override
  Size size() {
    double operands = first.size().recordBytes() + second.size().recordBytes();
    return size(planned(first), planned(second), operands);
  }

  @Override
  GraphBuilder build(Site site) {
    GraphData g = site.operand(first);
    GraphData gg = site.operand(second);
    Size size = size(measured(g), measured(gg), 0);
    int type = bothMove ? (oneMoves ? 2 : 1) : 0;
    GraphBuilder graph =
        site.start(Ids.binary("product", g.id(), gg.id(), type, directed), UtilTypes.NONE, size);
    int rows = (int) g.n();
    int width = (int) gg.n();
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      graph.setName(
          vertex,
          Operands.name(g, vertex / width, Operands.HALF_NAME)
              + ","
              + Operands.name(gg, vertex % width, Operands.HALF_NAME));
      site.advance();
    }
    site.joining((long) size.arcs().least() / Size.arcsPerLink(directed));
    LinkVisitor join =
        (from, to, length) -> {
          site.link(from, to, length);
          site.advance();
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
            site.step(width);
            forEachLink(
                gg,
                true,
                (u, v, other) ->
                    join.visit(from * width + u, to * width + v, Math.min(length, other)));
          });
    }
    return graph;
  }

  private Size size(Factor g, Factor gg, double otherBytes) {
    Size.Range links = Size.Range.exactly(0);
    if (oneMoves) {
      links = g.vertices.times(gg.links).plus(g.links.times(gg.vertices));
    }
    if (bothMove) {
      links = links.plus(g.links.times(gg.arcs));
    }
    return new Size(
        g.vertices.times(gg.vertices),
        links.times(Size.arcsPerLink(directed)),
        Operands.pairNameLength(g.nameLength, gg.nameLength),
        otherBytes);
  }

  private Factor planned(Plan plan) {
    Size size = plan.size();
    return new Factor(size.vertices(), plan.links(directed), size.arcs(), size.nameLength());
  }

  private Factor measured(GraphData graph) {
    double[] links = {0};
    forEachLink(graph, directed, (from, to, length) -> links[0]++);
    return new Factor(
        Size.Range.exactly((double) graph.n()),
        Size.Range.exactly(links[0]),
        Size.Range.exactly((double) graph.m()),
        Operands.averageNameLength(graph));
  }

  /** Shows each arc, or each edge from its lower end. A self-loop has its second arc's length. */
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
