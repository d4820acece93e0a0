package org.graphbase.generate;

import java.util.List;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.GraphData;
import org.graphbase.graph.UtilTypes;

/**
 * An operation that lays a second graph over a first, vertex by vertex. The result has the first's
 * vertices; those of the second that lie beyond them are dropped, with their arcs.
 */
abstract sealed class Overlay extends Recipe permits Union, Intersection {
  /** What the operation remembers for each vertex, at most. */
  private static final int BYTES_PER_VERTEX = 20;

  final Plan first;
  final Plan second;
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
  abstract Size.Range links();

  abstract void join(GraphData g, GraphData gg, GraphBuilder result, Site site);

  @Override
  final Size size() {
    Size given = first.size();
    return new Size(
        given.vertices(),
        links().times(Size.arcsPerLink(directed)),
        given.nameLength(),
        given.recordBytes() + second.size().recordBytes());
  }

  @Override
  final GraphBuilder build(Site site) {
    GraphData g = site.operand(first);
    GraphData gg = site.operand(second);
    double n = (double) g.n();
    double arcs = links().least() * Size.arcsPerLink(directed);
    GraphBuilder result =
        site.start(
            Ids.binary(name, g.id(), gg.id(), multi, directed),
            UtilTypes.NONE,
            Size.exactly(n, arcs, Operands.averageNameLength(g), n * BYTES_PER_VERTEX));
    Operands.copyNames(g, result, site);
    site.joining(g.n());
    join(g, gg, result, site);
    return result;
  }
}
