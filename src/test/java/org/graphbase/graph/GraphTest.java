package org.graphbase.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphbase.Samples;
import org.graphbase.document.Document;
import org.graphbase.support.GraphBaseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphTest {
  private static final Graph KITE = Document.of(Samples.KITE).restore().graph();

  @Test
  void listsVerticesArcsAndEdges() {
    assertThat(new int[KITE.vertexCount()]).hasSize(4);
    assertThat(KITE.vertices()).containsExactly(0, 1, 2, 3);
    assertThat(KITE.arcs(2)).containsExactly(8, 7, 3);
    assertThat(KITE.degree(2)).isEqualTo(3);
    assertThat(KITE.isDirected()).isFalse();
    assertThat(KITE.hasSymmetricLengths()).isTrue();
    assertThat(KITE.edges())
        .containsExactly(
            new Edge(0, 0, 1, 2),
            new Edge(2, 0, 2, 5),
            new Edge(4, 0, 3, 2),
            new Edge(6, 1, 2, 3),
            new Edge(8, 2, 3, 3));
    assertThat(KITE).hasToString("kite (n = 4, m = 10)");
  }

  @Test
  void aSpareRecordIsNoVertex() {
    assertThatThrownBy(() -> KITE.degree(4)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> KITE.arcs(4)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(KITE.verticesNamed("")).isEmpty();
  }

  @Property(tries = 200, seed = "1")
  void edgesMatesAndSourcesAgree(@ForAll long seed) {
    Graph graph = Samples.graph(new Random(seed));
    List<Integer> halves = new ArrayList<>();
    for (Edge edge : graph.edges()) {
      int mate = graph.mate(edge.arc());
      assertThat(edge.from()).isEqualTo(graph.source(edge.arc())).isEqualTo(graph.tip(mate));
      assertThat(edge.to()).isEqualTo(graph.source(mate)).isGreaterThanOrEqualTo(edge.from());
      assertThat(mate).isEqualTo(edge.arc() + 1);
      halves.addAll(List.of(edge.arc(), mate));
    }
    assertThat(Arrays.stream(graph.vertices()).flatMap(v -> Arrays.stream(graph.arcs(v))).boxed())
        .containsExactlyInAnyOrderElementsOf(halves)
        .hasSize((int) graph.m());
  }

  @Test
  void theEdgesOfADirectedGraphAreItsArcs() {
    GraphBuilder builder = GraphBuilder.withVertices(3);
    builder.addArc(2, 0, 4);
    builder.addEdge(0, 1, 5);
    Graph graph = builder.build();
    assertThat(graph.isDirected()).isTrue();
    assertThat(graph.hasSymmetricLengths()).isFalse();
    assertThat(graph.edges())
        .containsExactly(new Edge(0, 2, 0, 4), new Edge(1, 0, 1, 5), new Edge(2, 1, 0, 5));
    assertThat(List.of(graph.mate(0), graph.mate(1))).containsExactly(Graph.NONE, 2);
    assertThat(List.of(graph.source(3), graph.mate(3))).containsOnly(Graph.NONE);
  }

  @Test
  void aSelfLoopOfOneArcIsAnEdge() {
    GraphBuilder builder = GraphBuilder.withVertices(1);
    builder.addArc(0, 0, 4);
    assertThat(builder.build().edges()).containsExactly(new Edge(0, 0, 0, 4));
  }

  @Test
  void findsAVertexByItsName() {
    GraphBuilder builder = GraphBuilder.withVertices(0);
    List.of("twin", "Zürich", "twin", "V0").forEach(builder::addVertex);
    Graph graph = builder.build();
    assertThat(graph.vertex("Zürich")).isEqualTo(1);
    assertThat(graph.vertex("V0")).isEqualTo(3);
    assertThat(graph.verticesNamed("twin")).containsExactly(0, 2);
    assertThatThrownBy(() -> graph.vertex("twin")).hasMessage("2 vertices are named \"twin\".");
    assertThatThrownBy(() -> graph.vertex("Bern")).hasMessage("No vertex is named \"Bern\".");
    assertThat(GraphBuilder.withVertices(0).build().verticesNamed("a")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "N, 0, 6, 'n is 6, but the graph has 5 vertex records.'",
    "N, 0, -1, 'n is -1, but the graph has 5 vertex records.'",
    "NEXT, 0, 4, 'The arc list of V0 (\"north\") loops back to A4.'",
    "NEXT, 1, 2, 'The arc list of V1 (\"east\") joins another list at A2.'",
    "TIP, 0, -1, 'The arc list of V0 (\"north\") holds A0, which leads to no vertex.'",
    "TIP, 0, 4, 'The arc list of V0 (\"north\") holds A0, which leads to V4, outside the first n = 4.'"
  })
  void namesWhatIsUnsound(Field field, int record, int value, String message) {
    GraphBuilder builder = KITE.toBuilder();
    if (field == Field.N) {
      builder.setInteger(field, record, value);
    } else {
      builder.setPointer(field, record, value);
    }
    assertThatThrownBy(builder.build()::edges)
        .isInstanceOf(GraphBaseException.class)
        .hasMessage(message);
  }

  @Test
  void anyOneValueTellsTwoGraphsApart() {
    List<Consumer<GraphBuilder>> changes =
        List.of(
            graph -> graph.setId("other"),
            graph -> graph.setName(4, "spare"),
            graph -> graph.setInteger(Field.LEN, 9, 4),
            graph -> graph.setPointer(Field.W, 0, 1),
            graph -> graph.setUtilTypes(graph.utilTypes().with(Field.B, FieldType.INTEGER)),
            graph -> graph.growTo(RecordKind.VERTEX, 6),
            graph -> graph.growTo(RecordKind.ARC, 11));
    for (Consumer<GraphBuilder> change : changes) {
      GraphBuilder builder = KITE.toBuilder();
      change.accept(builder);
      assertThat(KITE).isNotEqualTo(builder.build());
    }
    assertThat(KITE.toBuilder().build()).isEqualTo(KITE).hasSameHashCodeAs(KITE);
    assertThat(Samples.text(KITE)).as("the builders had copies").isEqualTo(Samples.KITE);
  }
}
