package org.graphbase.generate.basic;

import java.util.List;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.GraphData;
import org.graphbase.graph.UtilTypes;

/** {@code wheel}: some centres, each joined to every vertex of a rim. */
public final class Wheel extends Recipe {
  private final long n;
  private final long centres;

  /** As in the C library, the rim is {@code circuit(n)} or {@code cycle(n)}, even if n is 0. */
  private final Board rim;

  public Wheel(Arguments arguments) {
    super(arguments.flag("directed"), List.of("n", "n1"));
    n = arguments.atLeast(0, "n");
    centres = arguments.atLeast(0, "n1");
    rim = Board.row(n, 1, 1, directed);
  }

  @Override
  protected GraphSize size() {
    GraphSize round = rim.size();
    double vertices = round.vertices().least() + (double) centres;
    double spokes = round.vertices().least() * (double) centres * GraphSize.arcsPerLink(directed);
    // A rim of one or two vertices has a self-loop or a double edge, which the wheel leaves out.
    double ofRim = round.arcs().most();
    return new GraphSize(
        GraphSize.Range.exactly(vertices),
        new GraphSize.Range(spokes + (n > 2 ? ofRim : 0), spokes + ofRim),
        Math.log10(vertices),
        round.recordBytes() + round.otherBytes());
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    GraphData round = context.part(rim);
    GraphBuilder graph =
        context.start(GraphIds.call("wheel", n, centres, directed), UtilTypes.NONE);
    Clones.name(graph, 0, centres, "0", context);
    int first = (int) centres;
    for (int vertex = 0; vertex < round.n(); vertex++) {
      graph.setName(first + vertex, "1:" + round.name(vertex));
      int previous = Graph.NONE;
      for (int arc = round.firstArc(vertex); arc != Graph.NONE; arc = round.next(arc)) {
        int tip = round.tip(arc);
        if (tip != previous && (directed ? tip != vertex : tip > vertex)) {
          context.link(first + vertex, first + tip, 1);
        }
        previous = tip;
      }
      context.advance();
    }
    Clones.joinToTheRest(graph, centres, context);
    return graph;
  }
}
