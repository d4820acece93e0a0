package org.graphbase.generate.basic;

import org.graphbase.generate.plan.BuildContext;
import org.graphbase.graph.GraphBuilder;

/** The vertices into which GB_BASIC's {@code induced} splits one vertex. */
final class Clones {
  private Clones() {}

  /** Names {@code count} vertices from {@code first} on: "0"; or "0" and "0'"; or "0:0" and on. */
  static void name(GraphBuilder graph, int first, long count, String name, BuildContext context) {
    for (int clone = 0; clone < count; clone++) {
      graph.setName(first + clone, count > 2 ? name + ":" + clone : name + "'".repeat(clone));
      context.advance();
    }
  }

  /** Joins each of the first vertices of a graph to each of the rest. */
  static void joinToTheRest(GraphBuilder graph, long count, BuildContext context) {
    context.joining(count);
    for (int from = 0; from < count; from++) {
      for (int to = (int) count; to < graph.n(); to++) {
        context.link(from, to, 1);
      }
      context.advance();
    }
  }
}
