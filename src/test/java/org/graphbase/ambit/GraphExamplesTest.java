package org.graphbase.ambit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.UtilTypes;
import org.graphbase.support.Progress;
import org.junit.jupiter.api.Test;

/** Compares the examples that work on ordinary graphs with plain Java. */
class GraphExamplesTest {
  private static final int GRAPHS = 200;

  /** Has self-loops, parallel arcs, shared names, spare records and every kind of field. */
  private static Graph random(int seed, boolean directed) {
    Random random = new Random(seed);
    int n = seed % 23;
    GraphBuilder graph = GraphBuilder.withVertices(n);
    graph.setUtilTypes(new UtilTypes("ISVAZZIAVZZZZZ"));
    for (int count = n == 0 ? 0 : random.nextInt(4 * n); count > 0; count--) {
      int from = random.nextInt(n);
      int to = random.nextInt(n);
      int arc =
          directed
              ? graph.addArc(from, to, random.nextInt(5))
              : graph.addEdge(from, to, random.nextInt(5));
      graph.setInteger(Field.A, arc, random.nextLong());
      graph.setPointer(Field.B, arc, random.nextInt(arc + 1));
      graph.setPointer(Field.X, from, arc);
    }
    for (int vertex = 0; vertex < graph.vertexRecords(); vertex++) {
      graph.setName(vertex, "v" + random.nextInt(9));
      graph.setInteger(Field.U, vertex, random.nextLong());
      graph.setString(Field.V, vertex, "é" + vertex);
      graph.setPointer(Field.W, vertex, random.nextInt(graph.vertexRecords() + 2) + Graph.ONE);
    }
    return graph.build();
  }

  private static Run finished(Program program, Graph graph) {
    Run run = program.start(graph, null);
    run.advance(Long.MAX_VALUE, Progress.NONE);
    return run;
  }

  private static Program example(String name) throws IOException {
    Program program = Program.read(Path.of("../examples/" + name + ".ambit"));
    assertThat(program.problems()).isEmpty();
    return program;
  }

  @Test
  void reversesEveryArcAndChangesNothingElse() throws IOException {
    Program program = example("reverse-arcs");
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = random(seed, seed % 4 != 0);
      GraphBuilder expected = emptied(graph);
      for (int vertex : graph.vertices()) {
        for (int arc : graph.arcs(vertex)) {
          push(expected, graph.tip(arc), arc);
          expected.setPointer(Field.TIP, arc, vertex);
        }
      }
      Run run = finished(program, graph);
      assertThat(run.graph()).as("seed %d", seed).isEqualTo(expected.build());
      assertThat(run.steps()).isEqualTo(3 * graph.n() + graph.m() + 5);
    }
  }

  @Test
  void keepsTheArcsOfADepthFirstSearch() throws IOException {
    Program program = example("depth-first-tree");
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = random(seed, seed % 4 == 0);
      Set<Integer> seen = new HashSet<>();
      List<Integer> tree = new ArrayList<>();
      for (int root : graph.vertices()) {
        if (seen.add(root)) {
          search(graph, root, seen, tree);
        }
      }
      Run run = finished(program, graph);
      Graph result = run.graph();
      for (int vertex : graph.vertices()) {
        assertThat(result.arcs(vertex))
            .as("seed %d", seed)
            .containsExactlyInAnyOrder(
                Arrays.stream(graph.arcs(vertex)).filter(tree::contains).toArray());
      }
      tree.forEach(arc -> assertThat(result.tip(arc)).isEqualTo(graph.tip(arc)));
      assertThat(result.m()).isEqualTo(tree.size());
      assertThat(run.steps()).isLessThanOrEqualTo(8 * graph.n() + 2 * graph.m() + 3);
    }
  }

  private static void search(Graph graph, int vertex, Set<Integer> seen, List<Integer> tree) {
    for (int arc : graph.arcs(vertex)) {
      if (seen.add(graph.tip(arc))) {
        tree.add(arc);
        if (graph.mate(arc) != Graph.NONE) {
          tree.add(graph.mate(arc));
        }
        search(graph, graph.tip(arc), seen, tree);
      }
    }
  }

  private static GraphBuilder emptied(Graph graph) {
    GraphBuilder builder = graph.toBuilder();
    for (int vertex : graph.vertices()) {
      builder.setPointer(Field.ARCS, vertex, Graph.NONE);
    }
    return builder;
  }

  private static void push(GraphBuilder graph, int vertex, int arc) {
    graph.setPointer(Field.NEXT, arc, graph.firstArc(vertex));
    graph.setPointer(Field.ARCS, vertex, arc);
  }
}
