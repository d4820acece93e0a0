package org.graphbase.ide.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphbase.Samples.KITE;

import java.util.Map;
import org.graphbase.Samples;
import org.graphbase.TreeMarking;
import org.graphbase.document.Document;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Graph;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Choices;
import org.junit.jupiter.api.Test;

class TreeMarkingTest {
  private static final Graph KITE = Document.of(Samples.KITE).restore().graph();

  private static DrawnGraph.Marking marking(Graph graph, String kind, String root) {
    return new DrawnGraph(graph)
        .marking(Choices.named(TreeMarking.Kind.values(), kind, "marking"), 1, root, Progress.NONE);
  }

  @Test
  void marksAShortestTree() {
    DrawnGraph.Marking shortest = marking(KITE, "minimum", null);
    assertThat(shortest.tree()).hasSize(3).contains(0, 4).doesNotContain(2);
    assertThat(shortest.message()).endsWith("length 7");
  }

  @Test
  void givesEachEdgeItsShare() {
    assertThat(marking(KITE, "shares", null).shares())
        .isEqualTo(Map.of(0, 0.625, 2, 0.5, 4, 0.625, 6, 0.625, 8, 0.625));
  }

  @Test
  void marksATreeInEveryComponent() {
    Graph bishops = Generators.generate("board(4,4,0,0,2,0,0)");
    DrawnGraph.Marking forest = marking(bishops, "random", null);
    assertThat(forest.tree()).doesNotHaveDuplicates().hasSize(14);
    assertThat(forest.message()).contains("not connected", "forest", "2 components");
  }

  @Test
  void aDirectedGraphNeedsARootThatReachesEveryVertex() {
    Graph order = Generators.generate("transitive(4)");
    assertThat(marking(order, "random", "V0").tree())
        .extracting(order::tip)
        .containsExactlyInAnyOrder(1, 2, 3);
    assertThatThrownBy(() -> marking(order, "random", null)).hasMessageContaining("need a root");
    assertThatThrownBy(() -> marking(order, "shares", "V1"))
        .hasMessageStartingWith("There is no spanning tree. No path leads from V1");
  }
}
