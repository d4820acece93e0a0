package org.graphbase.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphbase.jgrapht.JGraphTAdapter.fromJGraphT;
import static org.graphbase.jgrapht.JGraphTAdapter.toJGraphT;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphbase.Samples;
import org.graphbase.document.Document;
import org.graphbase.graph.Edge;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.GraphBaseException;
import org.jgrapht.alg.shortestpath.BellmanFordShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JGraphTAdapterTest {
  @Test
  void aShortestPathLeadsBackToNamesAndFields() {
    Graph kite = Document.of(Samples.KITE).restore().graph();
    var path =
        BellmanFordShortestPath.findPathBetween(
            toJGraphT(kite), kite.vertex("west"), kite.vertex("east"));
    assertThat(path.getVertexList()).map(kite::name).containsExactly("west", "north", "east");
    assertThat(path.getEdgeList())
        .map(e -> kite.string(Field.A, e.arc()))
        .containsExactly("nw", "ne");
    assertThat(path.getWeight()).isEqualTo(4);
  }

  @Property(tries = 200, seed = "1")
  void aRoundTripKeepsEveryRecord(@ForAll long seed, @ForAll boolean directed) {
    Random random = new Random(seed);
    GraphBuilder builder = GraphBuilder.withVertices(0);
    builder.setId("imported");
    List.of("a", "a", "é", "").forEach(builder::addVertex);
    if (directed) {
      builder.addArc(3, 0, 1);
    }
    for (int left = random.nextInt(12); left > 0; left--) {
      builder.addEdge(random.nextInt(3), random.nextInt(3), random.nextInt(5) - 2);
    }
    Graph graph = builder.build();
    var copy = toJGraphT(graph);
    assertThat(copy.getType().isDirected()).isEqualTo(directed);
    Graph back = fromJGraphT(copy, graph::name, Edge::length);
    assertThat(back.edges()).isEqualTo(graph.edges());
    assertThat(fromJGraphT(copy).edges()).isEqualTo(graph.edges());
    if (!directed) {
      assertThat(back).isEqualTo(graph);
    }
  }

  @Test
  void oppositeArcsOfDifferentLengthsStayArcs() {
    GraphBuilder builder = GraphBuilder.withVertices(2);
    builder.addArc(0, 1, 5);
    builder.addArc(1, 0, 9);
    var copy = toJGraphT(builder.build());
    assertThat(copy.getEdgeWeight(copy.getEdge(0, 1))).isEqualTo(5);
    assertThat(copy.getEdgeWeight(copy.getEdge(1, 0))).isEqualTo(9);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void refusesALengthThatWouldBeRounded(int sign) {
    GraphBuilder builder = GraphBuilder.withVertices(2);
    builder.addEdge(0, 1, sign * (1L << 53));
    builder.addEdge(0, 1, sign * ((1L << 53) + 1));
    assertThatThrownBy(() -> toJGraphT(builder.build()))
        .isInstanceOf(GraphBaseException.class)
        .hasMessageStartingWith("The length of A2 is");
  }

  @Test
  void anUnweightedArcHasLengthOne() {
    var given = new SimpleDirectedGraph<String, DefaultEdge>(DefaultEdge.class);
    List.of("to", "from").forEach(given::addVertex);
    given.addEdge("from", "to");
    Graph graph = fromJGraphT(given);
    assertThat(graph.edges())
        .containsExactly(new Edge(0, graph.vertex("from"), graph.vertex("to"), 1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.5, Double.NaN, Double.NEGATIVE_INFINITY, 0x1p63})
  void refusesAWeightThatIsNoLength(double weight) {
    var given = new SimpleWeightedGraph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    List.of("a", "b").forEach(given::addVertex);
    given.setEdgeWeight(given.addEdge("a", "b"), weight);
    assertThatThrownBy(() -> fromJGraphT(given))
        .isInstanceOf(GraphBaseException.class)
        .hasMessageStartingWith("The edge from a to b has the weight " + weight);
  }
}
