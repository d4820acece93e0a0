package org.graphbase.generate.operations;

import java.util.List;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.links.Direction;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.GraphBaseException;

/** {@code restore_graph}: the graph in a file, as an operand. */
public final class RestoredGraph extends Recipe {
  private final Graph graph;
  private final long arcs;

  private RestoredGraph(Graph graph, long arcs, boolean directed) {
    super(directed, List.of("f"));
    this.graph = graph;
    this.arcs = arcs;
  }

  public static Recipe of(Arguments arguments) {
    Graph graph = arguments.graphFile("f");
    try {
      Topology topology = Topology.of(graph);
      return new RestoredGraph(
          graph, topology.arcCount(), Direction.isDirected(graph.id(), topology));
    } catch (GraphBaseException brokenList) {
      throw arguments.wrong("f", "names a graph that cannot be used. " + brokenList.getMessage());
    }
  }

  @Override
  protected GraphSize size() {
    return GraphSize.exactly((double) graph.n(), (double) arcs, 0, 0);
  }

  @Override
  protected boolean comesFromFile() {
    return true;
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    GraphBuilder copy = graph.toBuilder();
    copy.removeComments();
    copy.setInteger(Field.M, 0, arcs);
    return copy;
  }
}
