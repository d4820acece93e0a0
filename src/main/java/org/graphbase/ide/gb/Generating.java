package org.graphbase.ide.gb;

import java.nio.file.Path;
import java.util.function.Function;
import org.graphbase.format.Format;
import org.graphbase.generate.ExpressionException;
import org.graphbase.generate.GeneratorInputs;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.links.Direction;
import org.graphbase.graph.links.Topology;
import org.graphbase.ide.structure.Resaving;
import org.graphbase.ide.structure.Restructuring;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Words;

/** Makes the graph that replaces an editor's text: an empty one, or one from the text itself. */
public final class Generating {
  private static final String NEW_NAME = "graph";

  private Generating() {}

  /** A graph that has no vertices yet. */
  public static Graph empty(boolean directed) {
    GraphBuilder graph = GraphBuilder.withVertices(0);
    graph.setId(directed ? Direction.marked(NEW_NAME) : NEW_NAME);
    return graph.build();
  }

  /**
   * The result of an operation such as "lines" on a text's own graph, which keeps its direction.
   */
  public static Graph operated(GbDocument text, Graph own, String operation, Progress progress) {
    Resaving.requireSealable(text.document);
    boolean directed = Direction.isDirected(own.id(), Topology.of(own));
    GraphBuilder result =
        GeneratorInputs.usual("", Path.of(""))
            .opening(name -> own)
            .prepare(operation + "(restore_graph(\"this\"))")
            .apply(progress)
            .toBuilder();
    if (directed) {
      Restructuring.keepDirected(result, result.vertexCount());
    }
    return result.build();
  }

  /** The graph that a text's id calls for. */
  public static Graph fromId(GbDocument text, Function<String, Graph> generator) {
    String id = Direction.unmarked(text.id());
    String refusal = "The graph cannot be regenerated from its id, \"" + Words.shown(id) + "\". ";
    if (!id.contains("(")) {
      throw new GraphBaseException(refusal + "That is not a generator's call.");
    }
    if (id.length() == Format.MAX_ID && !id.contains("...)") && !Generators.isCall(id)) {
      throw new GraphBaseException(
          refusal + "A file keeps only the first " + Format.MAX_ID + " characters of the call.");
    }
    try {
      return generator.apply(id);
    } catch (ExpressionException e) {
      throw new GraphBaseException(refusal + e.getMessage(), e);
    }
  }
}
