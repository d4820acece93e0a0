package org.graphbase.generate.operations;

import java.util.Arrays;
import java.util.List;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.GraphData;

/** {@code gunion}: the links of either graph. */
public final class Union extends Overlay {
  public Union(Arguments arguments) {
    super("gunion", arguments);
  }

  @Override
  GraphSize.Range links() {
    GraphSize.Range own = first.links(directed);
    return new GraphSize.Range(multi ? own.least() : 0, own.most() + second.links(directed).most());
  }

  @Override
  void join(GraphData g, GraphData gg, GraphBuilder result, BuildContext context) {
    int n = (int) g.n();
    // For each tip: the last vertex that had an arc to it, and the link that a duplicate shortens.
    int[] seenFrom = new int[n];
    int[] merged = new int[n];
    Arrays.fill(seenFrom, Graph.NONE);
    for (int vertex = 0; vertex < n; vertex++) {
      for (GraphData source : vertex < gg.n() ? List.of(g, gg) : List.of(g)) {
        for (int arc = source.firstArc(vertex); arc != Graph.NONE; arc = source.next(arc)) {
          int tip = source.tip(arc);
          if (tip < n && (directed || tip >= vertex)) {
            if (multi || seenFrom[tip] != vertex) {
              context.link(vertex, tip, source.length(arc));
            } else {
              context.shorten(merged[tip], source.length(arc));
            }
            // The C library records the newest link even after a duplicate, so a third copy may
            // shorten the wrong link. We copy that bug to give the same file.
            seenFrom[tip] = vertex;
            merged[tip] = result.firstArc(vertex);
            arc = Operands.lastHalf(source, vertex, arc, directed);
          }
          context.step(1);
        }
      }
      context.advance();
    }
  }
}
