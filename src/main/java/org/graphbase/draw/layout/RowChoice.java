package org.graphbase.draw.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Chooses the row of each vertex in a layered layout. */
final class RowChoice {
  private static final int TIGHTENING_ROUNDS = 20;

  private final Subgraph graph;
  private final List<List<Integer>> successors = new ArrayList<>();
  private final int[] in;
  private final int[] out;
  private boolean acyclic = true;

  /**
   * The vertices in an order in which few arcs lead backwards. In a graph without cycles, none
   * does.
   */
  private final int[] order;

  private record Waiting(int vertex, long urgency) {}

  private RowChoice(Subgraph graph) {
    this.graph = graph;
    in = new int[graph.n()];
    out = new int[graph.n()];
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      successors.add(new ArrayList<>());
    }
    for (int edge : graph.edges()) {
      int from = graph.indexOf(graph.view.from(edge));
      int to = graph.indexOf(graph.view.to(edge));
      if (from != to) {
        successors.get(from).add(to);
        out[from]++;
        in[to]++;
      }
    }
    order = sourcesFirst();
  }

  /** Whether a directed graph has no cycle, self-loops apart. */
  static boolean isAcyclic(Subgraph graph) {
    return new RowChoice(graph).acyclic;
  }

  /**
   * The rows of a connected graph, from 0. Arcs lead downwards, but for a few that close cycles. An
   * undirected graph hangs from a vertex at its centre.
   */
  static int[] rows(Subgraph graph) {
    return graph.view.directed() ? new RowChoice(graph).downwards() : fromCentre(graph);
  }

  private static int[] fromCentre(Subgraph graph) {
    int[] fromOne = graph.hopsFrom(farthest(graph.hopsFrom(0)));
    int[] fromOther = graph.hopsFrom(farthest(fromOne));
    int centre = 0;
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      if (Math.max(fromOne[vertex], fromOther[vertex])
          < Math.max(fromOne[centre], fromOther[centre])) {
        centre = vertex;
      }
    }
    return graph.hopsFrom(centre);
  }

  private static int farthest(int[] hops) {
    int farthest = 0;
    for (int vertex = 0; vertex < hops.length; vertex++) {
      farthest = hops[vertex] > hops[farthest] ? vertex : farthest;
    }
    return farthest;
  }

  /**
   * Orders the vertices by taking a source while there is one, and otherwise the vertex that is
   * most nearly a source.
   */
  private int[] sourcesFirst() {
    PriorityQueue<Waiting> queue =
        new PriorityQueue<>(
            Comparator.comparingLong(Waiting::urgency).thenComparingInt(Waiting::vertex));
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      queue.add(waiting(vertex));
    }
    int[] sorted = new int[graph.n()];
    boolean[] taken = new boolean[graph.n()];
    for (int count = 0; count < sorted.length; ) {
      int vertex = queue.remove().vertex;
      if (!taken[vertex]) {
        taken[vertex] = true;
        acyclic &= in[vertex] == 0;
        sorted[count++] = vertex;
        for (int next : successors.get(vertex)) {
          in[next]--;
          queue.add(waiting(next));
        }
      }
    }
    return sorted;
  }

  private Waiting waiting(int vertex) {
    return new Waiting(
        vertex,
        in[vertex] == 0
            ? Long.MIN_VALUE
            : out[vertex] == 0 ? Long.MAX_VALUE : in[vertex] - (long) out[vertex]);
  }

  /** Longest paths give the rows, and then each vertex moves to where its edges are shortest. */
  private int[] downwards() {
    int[] places = new int[graph.n()];
    int[] rows = new int[graph.n()];
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
    }
    for (int round = 0; round <= TIGHTENING_ROUNDS; round++) {
      for (int step = 0; step < order.length; step++) {
        int vertex = order[round % 2 == 0 ? step : order.length - 1 - step];
        int highest = Integer.MIN_VALUE;
        int lowest = Integer.MAX_VALUE;
        int pull = 0;
        for (int other : graph.neighbours[vertex]) {
          if (places[other] < places[vertex]) {
            highest = Math.max(highest, rows[other] + 1);
            pull--;
          } else {
            lowest = Math.min(lowest, rows[other] - 1);
            pull++;
          }
        }
        // A vertex that is pulled equally both ways follows the sweep, which makes room for others.
        boolean down = pull > 0 || (pull == 0 && round % 2 == 1 && round < TIGHTENING_ROUNDS - 4);
        rows[vertex] = round == 0 ? Math.max(0, highest) : down ? lowest : highest;
      }
    }
    int[] used = Arrays.stream(rows).distinct().sorted().toArray();
    Arrays.setAll(rows, vertex -> Arrays.binarySearch(used, rows[vertex]));
    return rows;
  }
}
