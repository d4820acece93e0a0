package org.graphbase.generate;

import java.util.Arrays;
import java.util.List;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.GraphData;
import org.graphbase.graph.UtilTypes;

/** {@code complement}: the links that a graph lacks, or with {@code copy}, those that it has. */
final class Complement extends Recipe {
  private final Plan operand;
  private final boolean copy;
  private final boolean self;

  Complement(Arguments arguments) {
    super(arguments.flag("directed"), List.of("g"));
    operand = arguments.operand("g");
    copy = arguments.flag("copy");
    self = arguments.flag("self");
  }

  @Override
  Size size() {
    Size given = operand.size();
    double present = operand.links(directed).most();
    Size.Range links =
        copy
            ? Size.Range.upTo(present)
            : new Size.Range(
                Math.max(0, pairs(given.vertices().least()) - present),
                pairs(given.vertices().most()));
    return new Size(
        given.vertices(),
        links.times(Size.arcsPerLink(directed)),
        given.nameLength(),
        given.recordBytes());
  }

  @Override
  GraphBuilder build(Site site) {
    GraphData given = site.operand(operand);
    int n = (int) given.n();
    site.stage("counting the arcs", n);
    double present = 0;
    for (int vertex = 0; vertex < n; vertex++) {
      present += neighbours(given, vertex, site).length;
    }
    double arcs = (copy ? present : pairs(n) - present) * Size.arcsPerLink(directed);
    GraphBuilder graph =
        site.start(
            Ids.unary("complement", given.id(), copy, self, directed),
            UtilTypes.NONE,
            Size.exactly(n, arcs, Operands.averageNameLength(given), 0));
    Operands.copyNames(given, graph, site);
    site.joining(n);
    for (int vertex = 0; vertex < n; vertex++) {
      int[] neighbours = neighbours(given, vertex, site);
      if (copy) {
        for (int neighbour : neighbours) {
          site.link(vertex, neighbour, 1);
        }
      } else {
        joinAllBut(neighbours, vertex, n, site);
      }
    }
    return graph;
  }

  private void joinAllBut(int[] neighbours, int vertex, int n, Site site) {
    int skipped = 0;
    for (int other = directed ? 0 : vertex; other < n; other++) {
      if (skipped < neighbours.length && neighbours[skipped] == other) {
        skipped++;
      } else if (mayJoin(vertex, other)) {
        site.link(vertex, other, 1);
      }
    }
  }

  /** The neighbours that a vertex may be joined to, each once, in increasing order. */
  private int[] neighbours(GraphData graph, int vertex, Site site) {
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
    site.step(tips.length);
    site.advance();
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
