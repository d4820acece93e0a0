package org.graphbase.graph;

import java.util.Arrays;
import java.util.StringJoiner;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Reference;

/** Finds the vertex that a user gives by name, or by a reference such as "V3". */
@Internal
public final class VertexNames {
  private static final int MAX_LISTED = 5;

  private VertexNames() {}

  /**
   * The vertex with a name; if there is none, the text is read as a reference. This suits what a
   * person types.
   */
  public static int nameFirst(Graph graph, String text) {
    int[] named = graph.verticesNamed(text);
    if (named.length == 1) {
      return named[0];
    }
    int referred = referred(graph, text);
    if (referred != Graph.NONE) {
      return referred;
    }
    String quoted = "\"" + Words.shown(text) + "\"";
    if (named.length == 0) {
      String references =
          graph.n() == 0 ? "" : ", or a reference from V0 to " + Reference.vertex(graph.n() - 1);
      throw new GraphBaseException(
          "No vertex is named " + quoted + ". Give a vertex's name" + references + ".");
    }
    StringJoiner choices = new StringJoiner(", ");
    Arrays.stream(named)
        .limit(MAX_LISTED)
        .forEach(vertex -> choices.add(Reference.vertex(vertex).toString()));
    throw new GraphBaseException(
        Words.count(named.length, "vertex", "vertices")
            + " are named "
            + quoted
            + ". Give one by its reference: "
            + choices
            + (named.length > MAX_LISTED ? ", ..." : "."));
  }

  /**
   * The vertex with a reference; if the text is none, it is read as a name. This suits what a
   * program sends.
   */
  public static int referenceFirst(Graph graph, String text) {
    int referred = referred(graph, text);
    return referred != Graph.NONE ? referred : nameFirst(graph, text);
  }

  private static int referred(Graph graph, String text) {
    Reference reference = Reference.parse(text);
    return reference != null && reference.isVertex() && reference.number() < graph.n()
        ? (int) reference.number()
        : Graph.NONE;
  }
}
