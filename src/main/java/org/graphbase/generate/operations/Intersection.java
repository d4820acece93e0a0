package org.graphbase.generate.operations;

import java.util.Arrays;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.GraphData;

/**
 * {@code intersection}: the links of both graphs. A link is as long as the second graph's, or as
 * the first's shortest if that is longer.
 */
public final class Intersection extends Overlay {
  public Intersection(Arguments arguments) {
    super("intersection", arguments);
  }

  @Override
  GraphSize.Range links() {
    return GraphSize.Range.upTo(
        Math.min(first.links(directed).most(), second.links(directed).most()));
  }

  @Override
  void join(GraphData g, GraphData gg, GraphBuilder result, BuildContext context) {
    Tips tips = new Tips((int) g.n(), context);
    for (int vertex = 0; vertex < Math.min(g.n(), gg.n()); vertex++) {
      tips.note(g, vertex);
      tips.match(gg, vertex, result);
      context.advance();
    }
  }

  /** For each tip, the first graph's arcs to it from the vertex at hand. */
  private final class Tips {
    private final int[] notedFor;
    private final int[] unmatched;
    private final long[] shortest;

    /** Without multi, the link that later matches shorten. */
    private final int[] merged;

    private final BuildContext context;

    Tips(int n, BuildContext context) {
      this.context = context;
      notedFor = new int[n];
      unmatched = new int[n];
      shortest = new long[n];
      merged = new int[n];
      Arrays.fill(notedFor, Graph.NONE);
    }

    void note(GraphData g, int vertex) {
      for (int arc = g.firstArc(vertex); arc != Graph.NONE; arc = g.next(arc)) {
        int tip = g.tip(arc);
        boolean again = notedFor[tip] == vertex;
        notedFor[tip] = vertex;
        unmatched[tip] = again && multi ? unmatched[tip] + 1 : 1;
        shortest[tip] = again ? Math.min(shortest[tip], g.length(arc)) : g.length(arc);
        arc = Operands.lastHalf(g, vertex, arc, directed);
        context.step(1);
      }
    }

    void match(GraphData gg, int vertex, GraphBuilder result) {
      for (int arc = gg.firstArc(vertex); arc != Graph.NONE; arc = gg.next(arc)) {
        int tip = gg.tip(arc);
        context.step(1);
        if (tip >= notedFor.length || notedFor[tip] != vertex) {
          continue;
        }
        long length = Math.max(shortest[tip], gg.length(arc));
        if (unmatched[tip] > 0) {
          unmatched[tip]--;
          if (directed || vertex <= tip) {
            context.link(vertex, tip, length);
          }
          // At an edge's higher end no link is made, but the C library still records the head of
          // the list, which a duplicate then shortens. We copy that bug to give the same file.
          merged[tip] = result.firstArc(vertex);
          arc = Operands.lastHalf(gg, vertex, arc, directed);
        } else if (!multi && merged[tip] != Graph.NONE) {
          context.shorten(merged[tip], length);
        }
      }
    }
  }
}
