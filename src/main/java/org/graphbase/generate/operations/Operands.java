package org.graphbase.generate.operations;

import org.graphbase.generate.expression.BadExpression;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BoundCall;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.GraphData;

/** Helpers that the operations on graphs share. */
public final class Operands {
  /** The most characters that each of two names gives to a combined name. */
  static final int HALF_NAME = 2047;

  private Operands() {}

  /**
   * The last record of the link that starts at {@code arc}. That is the arc itself, except for an
   * undirected self-loop, which has two records in a row and counts once.
   */
  public static int lastHalf(GraphData graph, int vertex, int arc, boolean directed) {
    return !directed && graph.tip(arc) == vertex && graph.next(arc) == arc + 1 ? arc + 1 : arc;
  }

  /** Refuses to look for the mates of arcs in a file that has none. */
  public static void requireEdges(Arguments arguments, BoundCall operand) {
    if (!arguments.flag("directed") && operand.directed() && operand.comesFromFile()) {
      throw unpaired(arguments);
    }
  }

  static BadExpression unpaired(Arguments arguments) {
    return arguments.wrong("directed", "is 0, but g is directed: its arcs do not come in pairs.");
  }

  /** How many arcs leave a vertex. */
  static int degree(GraphData graph, int vertex) {
    int degree = 0;
    for (int arc = graph.firstArc(vertex); arc != Graph.NONE; arc = graph.next(arc)) {
      degree++;
    }
    return degree;
  }

  static void copyNames(GraphData from, GraphBuilder to, BuildContext context) {
    for (int vertex = 0; vertex < from.n(); vertex++) {
      to.setName(vertex, from.name(vertex));
      context.advance();
    }
  }

  /** The start of a vertex's name. */
  static String name(GraphData graph, int vertex, int mostLetters) {
    String name = graph.name(vertex);
    return name.substring(0, Math.min(mostLetters, name.length()));
  }

  static double averageNameLength(GraphData graph) {
    double letters = 0;
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      letters += graph.bytes(Field.NAME, vertex).length;
    }
    return letters / (double) Math.max(1, graph.n());
  }

  /** The length of a name that is made of two. */
  static double pairNameLength(double first, double second) {
    return Math.min(first, HALF_NAME) + 1 + Math.min(second, HALF_NAME);
  }
}
