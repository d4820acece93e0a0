package org.graphbase.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;

/** Graphs that no generator makes. They are the same in every run. */
final class ShapedGraphs {
  private ShapedGraphs() {}

  static Graph path(int n, boolean closed) {
    GraphBuilder graph = numbered(closed ? "circuit" : "path", n);
    for (int v = 1; v < (closed ? n + 1 : n); v++) {
      graph.addEdge(v - 1, v % n, 1);
    }
    return graph.build();
  }

  /** Circuits of three to eight vertices, each through one random vertex of the earlier ones. */
  static Graph cactus(int n) {
    GraphBuilder graph = numbered("cactus", n);
    Random random = new Random(1);
    for (int next = 1; next < n; ) {
      int joint = random.nextInt(next);
      int end = Math.min(n, next + 2 + random.nextInt(6));
      int last = joint;
      for (; next < end; next++) {
        graph.addEdge(last, next, 1);
        last = next;
      }
      graph.addEdge(last, joint, 1);
    }
    return graph.build();
  }

  /** Three random Hamiltonian circuits that share no edge: a simple 6-regular graph. */
  static Graph expander(int n) {
    GraphBuilder graph = numbered("expander", n);
    Random random = new Random(1);
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Set<Set<Integer>> edges = new HashSet<>();
    while (edges.size() < 3 * n) {
      Collections.shuffle(order, random);
      List<Set<Integer>> circuit =
          IntStream.range(0, n)
              .mapToObj(i -> Set.of(order.get(i), order.get((i + 1) % n)))
              .toList();
      if (Collections.disjoint(edges, circuit)) {
        edges.addAll(circuit);
        circuit.forEach(edge -> graph.addEdge(Collections.min(edge), Collections.max(edge), 1));
      }
    }
    return graph.build();
  }

  private static GraphBuilder numbered(String kind, int n) {
    GraphBuilder graph = GraphBuilder.withVertices(n);
    graph.setId(kind + " of " + n);
    for (int v = 0; v < n; v++) {
      graph.setName(v, Integer.toString(v));
    }
    return graph;
  }
}
