package org.graphbase.trees;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphbase.graph.Edge;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.GraphBaseException;
import org.graphbase.trees.count.TestGraph;
import org.junit.jupiter.api.Test;

class ChosenTreesTest {
  private static final int DRAWS = 3000;

  /** Pearson's statistic has a mean of the trees less one, and a variance of twice that. */
  @Property(tries = 150, seed = "1")
  void eachTreeComesAsOftenAsItsWeightSays(
      @ForAll long seed, @ForAll boolean directed, @ForAll boolean weighted) {
    Graph graph = TestGraph.random(seed, 6, directed).withLengths(seed, 2, weighted).graph();
    TreeFamily all = SpanningTrees.of(graph).from(0);
    TreeFamily trees = weighted ? all.weighted() : all;
    double total = trees.count().doubleValue();
    if (total == 0) {
      assertThat(trees.random(1)).isEmpty();
      return;
    } else if (total > DRAWS / 5.0) {
      return;
    }
    Map<List<Edge>, Long> seen =
        trees.random(seed).limit(DRAWS).collect(groupingBy(SpanningTree::edges, counting()));
    double statistic = -DRAWS;
    for (Map.Entry<List<Edge>, Long> tree : seen.entrySet()) {
      double weight =
          tree.getKey().stream()
              .mapToLong(edge -> weighted ? edge.length() : 1)
              .reduce(1, Math::multiplyExact);
      statistic += Math.pow((double) tree.getValue(), 2) / (DRAWS * weight / total);
    }
    double freedom = all.count().doubleValue() - 1;
    assertThat(statistic).isLessThan(freedom + 5 * Math.sqrt(2 * freedom) + 5);
  }

  @Property(tries = 200, seed = "2")
  void aRandomTreeIsOneTreeOfTheGraph(@ForAll long seed, @ForAll boolean directed) {
    Graph graph = TestGraph.random(seed, 60, directed).withLengths(seed, 50, false).graph();
    for (SpanningTree tree : SpanningTrees.of(graph).from(0).random(seed).limit(3).toList()) {
      assertThat(tree.edges()).hasSize(graph.vertexCount() - 1);
      assertThat(SpanningTrees.count(tree.toGraph(), 0)).isOne();
      assertThat(tree.edges())
          .allMatch(
              edge ->
                  graph.source(edge.arc()) == edge.from()
                      && graph.tip(edge.arc()) == edge.to()
                      && graph.length(edge.arc()) == edge.length());
    }
  }

  @Test
  void weightsBeyondOneRandomNumberKeepTheirProportion() {
    GraphBuilder builder = GraphBuilder.withVertices(2);
    builder.addEdge(0, 1, 3L << 55);
    builder.addEdge(0, 1, 1L << 55);
    assertThat(
            SpanningTrees.of(builder.build())
                .weighted()
                .random(1)
                .limit(4000)
                .filter(tree -> tree.length().bitCount() == 1)
                .count())
        .isBetween(900L, 1100L);
  }

  @Property(tries = 200, seed = "3")
  void theMinimumIsWhatDeletingTheLongestEdgesLeaves(@ForAll long seed) {
    Graph graph =
        TestGraph.random(seed, 12, false).withLengths(seed, seed % 2 == 0 ? 3 : 62, true).graph();
    List<Edge> kept = new ArrayList<>(graph.edges());
    kept.sort(Comparator.comparingLong(Edge::length));
    int components = components(graph, kept);
    for (int at = kept.size() - 1; at >= 0; at--) {
      Edge edge = kept.remove(at);
      if (components(graph, kept) > components) {
        kept.add(at, edge);
      }
    }
    SpanningTree forest = SpanningTrees.of(graph).forests().minimum().orElseThrow();
    assertThat(forest.length())
        .isEqualTo(
            kept.stream()
                .map(edge -> BigInteger.valueOf(edge.length()))
                .reduce(BigInteger.ZERO, BigInteger::add));
    assertThat(forest.edges()).hasSameSizeAs(kept);
    assertThat(components(graph, forest.edges())).isEqualTo(components);
    assertThat(SpanningTrees.of(graph).minimum().isPresent()).isEqualTo(components == 1);
  }

  @Test
  void aForestHasATreeInEveryComponent() {
    Graph graph = TestGraph.undirected(8, 0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 6, 6, 3).graph();
    TreeFamily forests = SpanningTrees.of(graph).forests();
    assertThat(forests.count()).isEqualTo(12);
    assertThat(forests.random(1).limit(200).map(SpanningTree::edges).distinct())
        .hasSize(12)
        .allMatch(edges -> edges.size() == 5 && components(graph, edges) == 3);
  }

  @Test
  void anEdgeWithTwoLengthsWeighsOnlyFromARoot() {
    GraphBuilder builder = GraphBuilder.withVertices(2);
    builder.setInteger(Field.LEN, builder.addEdge(0, 1, 5) + 1, 7);
    TreeFamily trees = SpanningTrees.of(builder.build());
    assertThat(trees.count()).isOne();
    assertThat(trees.weighted().from(0).count()).isEqualTo(5);
    assertThat(trees.weighted().from(1).count()).isEqualTo(7);
    assertThatThrownBy(trees.weighted()::count)
        .isInstanceOf(GraphBaseException.class)
        .hasMessageContaining("two lengths");
    assertThatThrownBy(trees::minimum).hasMessageContaining("two lengths");
  }

  @Test
  void aNegativeLengthMayBeShortestButIsNoWeight() {
    GraphBuilder builder = GraphBuilder.withVertices(2);
    builder.addEdge(0, 1, 5);
    builder.addEdge(0, 1, -2);
    TreeFamily trees = SpanningTrees.of(builder.build());
    assertThat(trees.minimum().orElseThrow().length()).isEqualTo(-2);
    assertThatThrownBy(trees.weighted()::count).hasMessageContaining("has the length -2");
  }

  private static int components(Graph graph, List<Edge> edges) {
    TestGraph sketch = TestGraph.undirected(graph.vertexCount());
    edges.forEach(edge -> sketch.add(edge.from(), edge.to()));
    return Topology.of(sketch.graph()).components();
  }
}
