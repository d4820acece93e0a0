package org.graphbase.trees.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphbase.graph.Edge;
import org.graphbase.graph.Graph;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.Progress;
import org.graphbase.trees.CountsByEdge;
import org.graphbase.trees.SpanningTrees;
import org.graphbase.trees.count.TestGraph.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeCountsTest {
  private record Row(int from, int to, BigInteger trees, boolean bridge) {}

  @Property(tries = 200, seed = "1")
  void anEdgeIsInTheTreesThatItsDeletionLoses(
      @ForAll long seed, @ForAll boolean directed, @ForAll boolean weighted) {
    TestGraph sketch =
        TestGraph.random(seed, 16, directed).withLengths(seed, weighted ? 40 : 1, weighted);
    // Arcs that happen to pair up are edges.
    if (sketch.graph().isDirected() != directed) {
      return;
    }
    BigInteger all = sketch.denseCount(0);
    List<Row> expected = new ArrayList<>();
    for (int at = 0; at < sketch.links.size(); at++) {
      int components = components(sketch);
      Link link = sketch.links.remove(at);
      BigInteger lost = all.subtract(sketch.denseCount(0));
      boolean bridge =
          directed ? all.signum() > 0 && lost.equals(all) : components(sketch) > components;
      sketch.links.add(at, link);
      if (link.from() != link.to()) {
        int from = directed ? link.from() : Math.min(link.from(), link.to());
        expected.add(new Row(from, link.from() + link.to() - from, lost, bridge));
      }
    }
    assertThat(rows(sketch)).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(counts(sketch).total().value()).isEqualTo(all);

    Graph graph = sketch.graph();
    CountsByEdge counts =
        weighted
            ? SpanningTrees.of(graph).from(0).weighted().countByEdge()
            : directed ? SpanningTrees.countByEdge(graph, 0) : SpanningTrees.countByEdge(graph);
    assertThat(counts.total()).isEqualTo(all);
    sketch.links.stream()
        .filter(link -> link.from() == link.to())
        .forEach(loop -> expected.add(new Row(loop.from(), loop.to(), BigInteger.ZERO, false)));
    assertThat(graph.edges())
        .map(e -> new Row(e.from(), e.to(), counts.containing(e), counts.isBridge(e)))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @ParameterizedTest
  @CsvSource({"-1, 0, 1", "102, 0, 1", "0, 0, 2", "0, 1, 1", "1, 1, 0", "50, -1, -1"})
  void refusesWhatIsNoEdgeOfTheGraph(int arc, int from, int to) {
    CountsByEdge counts = SpanningTrees.countByEdge(TestGraph.undirected(3, 0, 1, 1, 2).graph());
    assertThatThrownBy(() -> counts.containing(new Edge(arc, from, to, 1)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void theEdgesOfACompleteGraphShareAlike() {
    int n = 150;
    BigInteger each = BigInteger.valueOf(n).pow(n - 3).shiftLeft(1);
    assertThat(rows(TestGraph.complete(n)))
        .hasSize(n * (n - 1) / 2)
        .allMatch(row -> row.trees.equals(each));
  }

  @Test
  void everyTreeOfAGridHasOneEdgeFewerThanVertices() {
    TestGraph grid = TestGraph.grid(25, 25);
    BigInteger sum = rows(grid).stream().map(Row::trees).reduce(BigInteger.ZERO, BigInteger::add);
    assertThat(sum).isEqualTo(counts(grid).total().value().multiply(BigInteger.valueOf(624)));
  }

  @Test
  void everyTreeOfADirectedGraphEntersEachVertexOnce() {
    int n = 300;
    TestGraph sketch = TestGraph.directed(n);
    Random random = new Random(1);
    for (int arc = 0; arc < 12 * n; arc++) {
      sketch.add(random.nextInt(n), arc % n);
    }
    BigInteger[] sums = new BigInteger[n];
    Arrays.fill(sums, BigInteger.ZERO);
    rows(sketch).forEach(row -> sums[row.to] = sums[row.to].add(row.trees));
    BigInteger all = SpanningTrees.count(sketch.graph(), 0);
    assertThat(all).isPositive();
    assertThat(sums[0]).isZero();
    assertThat(Arrays.copyOfRange(sums, 1, n)).containsOnly(all);
  }

  private static int components(TestGraph sketch) {
    return Topology.of(sketch.graph()).components();
  }

  private static EdgeCounts counts(TestGraph sketch) {
    return new EdgeCounts(sketch.network(), Progress.NONE);
  }

  private static List<Row> rows(TestGraph sketch) {
    List<Row> rows = new ArrayList<>();
    EdgeCounts counts = counts(sketch);
    counts.forEach(
        (from, to, slot) ->
            rows.add(
                new Row(from, to, counts.containing(from, slot), counts.isBridge(from, slot))));
    return rows;
  }
}
