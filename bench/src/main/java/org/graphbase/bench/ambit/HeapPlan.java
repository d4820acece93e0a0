package org.graphbase.bench.ambit;

import java.util.Random;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.UtilTypes;

/**
 * The sons of each square of a heap, from which both collectors get their data. Square 0 is the
 * root.
 */
record HeapPlan(int[] leftSons, int[] rightSons) {
  static final int LEAF = -1;

  /** Shared and circular structure all over memory, with some garbage. */
  static HeapPlan random(int squares) {
    Random random = new Random(1967);
    HeapPlan plan = new HeapPlan(new int[squares], new int[squares]);
    for (int square = 0; square < squares; square++) {
      // The first squares have no leaves, or the whole tree might end there.
      plan.leftSons[square] =
          square > 9 && random.nextInt(100) < 15 ? LEAF : random.nextInt(squares);
      plan.rightSons[square] =
          square > 9 && random.nextInt(100) < 15 ? LEAF : random.nextInt(squares);
    }
    return plan;
  }

  /** A complete binary tree in level order, in three quarters of the squares: kind to the cache. */
  static HeapPlan tree(int squares) {
    HeapPlan plan = new HeapPlan(new int[squares], new int[squares]);
    int live = squares / 4 * 3;
    for (int square = 0; square < squares; square++) {
      plan.leftSons[square] = 2 * square + 1 < live ? 2 * square + 1 : LEAF;
      plan.rightSons[square] = 2 * square + 2 < live ? 2 * square + 2 : LEAF;
    }
    return plan;
  }

  int squares() {
    return leftSons.length;
  }

  /** The heap as AMBIT/G data. The squares are its first vertices, and TOP and BOT the next. */
  Graph graph() {
    GraphBuilder graph = GraphBuilder.withVertices(0);
    graph.setUtilTypes(new UtilTypes("SZZZZZSZZZZZZZ"));
    for (int square = 0; square < squares(); square++) {
      node(graph, "square", "s" + square);
    }
    int top = node(graph, "square", "TOP");
    int bottom = node(graph, "square", "BOT");
    int leaf = node(graph, "circle", "B");
    int walker = node(graph, "diamond", "P");
    node(graph, "quadrant", "S");
    node(graph, "left_quadrant", "LS");
    node(graph, "left_quadrant", "RS");
    node(graph, "right_quadrant", "A");
    node(graph, "right_quadrant", "NA");
    link(graph, walker, "up", top, 1);
    link(graph, walker, "down", top, 1);
    link(graph, top, "down", 0, 0);
    link(graph, top, "left_son", bottom, 1);
    link(graph, top, "right_son", 0, 1);
    for (int square = 0; square < squares(); square++) {
      link(graph, square, "down", square + 1 < squares() ? square + 1 : bottom, 0);
      link(graph, square, "left_son", leftSons[square] == LEAF ? leaf : leftSons[square], 1);
      link(graph, square, "right_son", rightSons[square] == LEAF ? leaf : rightSons[square], 1);
    }
    return graph.build();
  }

  private static int node(GraphBuilder graph, String type, String name) {
    int vertex = graph.addVertex(name);
    graph.setString(Field.U, vertex, type);
    return vertex;
  }

  private static void link(GraphBuilder graph, int from, String name, int to, int length) {
    graph.setString(Field.A, graph.addArc(from, to, length), name);
  }
}
