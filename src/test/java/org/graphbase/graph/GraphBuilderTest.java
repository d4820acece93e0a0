package org.graphbase.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.graphbase.support.GraphBaseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphBuilderTest {
  private final GraphBuilder builder = GraphBuilder.withVertices(3);

  @ParameterizedTest
  @CsvSource({"2, 3, 3", "3, 2, 3", "-1, 0, -1", "0, -1, -1", "0, 99, 99"})
  void refusesAnEndThatIsNoVertex(int u, int v, int wrong) {
    assertThatThrownBy(() -> builder.addEdge(u, v, 1))
        .isInstanceOf(IndexOutOfBoundsException.class)
        .hasMessage("There is no vertex " + wrong + ": n is 3, and the first vertex is 0.");
    assertThatThrownBy(() -> builder.addArc(u, v, 1)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(builder.build()).isEqualTo(GraphBuilder.withVertices(3).build());
  }

  @Test
  void aSecondBuildGivesTheSameGraph() {
    builder.addEdge(0, 2, 1);
    Graph graph = builder.build();
    assertThat(builder.build()).isSameAs(graph);
    assertThat(graph.edges()).hasSize(1);
  }

  @Test
  void aChangeAfterBuildPointsToToBuilder() {
    Graph graph = builder.build();
    assertThatThrownBy(() -> builder.addEdge(0, 1, 1)).hasMessageContaining("toBuilder()");
    builder.setId("late");
    assertThatThrownBy(builder::build)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("toBuilder()");
    assertThat(graph.id()).isEqualTo("gb_new_graph(3)");
  }

  @Test
  void aBuilderCanStartAnotherGraph() {
    builder.addEdge(0, 1, 1);
    Graph first = builder.build();
    builder.addEdge(builder.addVertex("a"), builder.addVertex("b"), 7);
    assertThat(builder.build().edges()).containsExactly(new Edge(0, 0, 1, 7));
    assertThat(first.edges()).containsExactly(new Edge(0, 0, 1, 1));
  }

  /** There are 7 vertex records and 102 arc records. */
  @ParameterizedTest
  @CsvSource({
    "TIP, -3, false",
    "TIP, -2, true",
    "TIP, 6, true",
    "TIP, 7, false",
    "NEXT, -2, false",
    "NEXT, -1, true",
    "NEXT, 101, true",
    "NEXT, 102, false"
  })
  void aPointerMustLeadToARecord(Field field, int target, boolean allowed) {
    builder.addArc(0, 1, 1);
    builder.setPointer(field, 101, target);
    if (allowed) {
      assertThat(builder.build().pointer(field, 101)).isEqualTo(target);
    } else {
      assertThatThrownBy(builder::build)
          .isInstanceOf(IllegalStateException.class)
          .hasMessage("The field " + field.label() + " of record 101 points to no record");
    }
  }

  @Test
  void numbersWhatItAddsAndKeepsFourSpareVertices() {
    assertThat(builder.addVertex("fourth")).isEqualTo(3);
    assertThat(List.of(builder.addArc(3, 0, 1), builder.addArc(0, 3, 1), builder.addEdge(1, 2, 1)))
        .containsExactly(0, 1, 2);
    assertThat(builder.vertexRecords()).isEqualTo(4 + GraphBuilder.SPARE_VERTICES);
  }

  @Test
  void aCopyGoesOnFromTheLastUsedArcRecord() {
    builder.addEdge(0, 1, 1);
    GraphBuilder copy = builder.build().toBuilder();
    assertThat(copy.addEdge(1, 2, 1)).isEqualTo(2);
    assertThat(copy.arcRecords()).isEqualTo(GraphBuilder.ARCS_PER_BLOCK);
  }

  @Test
  void takesANewBlockOnlyWhenTheLastIsFull() {
    for (int arc = 0; arc < GraphBuilder.ARCS_PER_BLOCK; arc++) {
      builder.addArc(0, 1, 1);
    }
    assertThat(builder.arcRecords()).isEqualTo(102);
    builder.addArc(0, 1, 1);
    assertThat(builder.arcRecords()).isEqualTo(204);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\"b", "a\nb", "a\rb", "a\0b"})
  void refusesAStringThatNoFileCanHold(String name) {
    assertThatThrownBy(() -> builder.setName(0, name)).isInstanceOf(GraphBaseException.class);
  }

  @Test
  void changingATypeEmptiesThatFieldAlone() {
    builder.setUtilTypes(new UtilTypes("IIZZZZZZZZZZZZ"));
    builder.setInteger(Field.U, 0, 5);
    builder.setInteger(Field.V, 0, 6);
    builder.setUtilTypes(builder.utilTypes().with(Field.V, FieldType.VERTEX));
    assertThat(builder.integer(Field.U, 0)).isEqualTo(5);
    assertThat(builder.pointer(Field.V, 0)).isEqualTo(Graph.NONE);
    assertThatThrownBy(() -> builder.integer(Field.V, 0))
        .hasMessage("The field v is not an integer: util_types is IVZZZZZZZZZZZZ");
  }

  @Test
  void edgesAddedAtOnceLieAsIfAddedOneByOne() {
    Random random = new Random(1);
    for (int count : new int[] {0, 1, 50, 51, 52, 102, 300}) {
      int[] us = random.ints(count + 1, 0, 7).toArray();
      int[] vs = random.ints(count + 1, 0, 7).toArray();
      long[] lengths = random.longs(count + 1).toArray();
      GraphBuilder atOnce = GraphBuilder.withVertices(7);
      GraphBuilder singly = GraphBuilder.withVertices(7);
      atOnce.addFirstEdges(us, vs, lengths, count);
      for (int edge = 0; edge < count; edge++) {
        singly.addEdge(us[edge], vs[edge], lengths[edge]);
      }
      assertThat(atOnce.addArc(1, 2, 3)).isEqualTo(singly.addArc(1, 2, 3));
      assertThat(atOnce.build()).isEqualTo(singly.build());
    }
  }

  @Test
  void edgesAddedAtOnceCannotEndAtASpareVertex() {
    assertThatThrownBy(
            () ->
                GraphBuilder.withVertices(3)
                    .addFirstEdges(new int[] {2}, new int[] {3}, new long[] {1}, 1))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }
}
