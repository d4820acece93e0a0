package org.graphbase.server.commands.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.graphbase.generate.Generators;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.RecordKind;
import org.graphbase.server.TestEditor;
import org.graphbase.server.commands.view.Drawing.Edge;
import org.graphbase.server.commands.view.Drawing.Vertex;
import org.graphbase.support.Progress;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ViewCommandsTest {
  @AutoClose private final TestEditor editor = new TestEditor();

  private Drawing drawingAt(String uri, String marked) {
    Position cursor = editor.cursor(uri, marked);
    return new Gson()
        .fromJson(
            editor.execute("graphbase.view.drawing", uri, cursor.getLine(), cursor.getCharacter()),
            Drawing.class);
  }

  private static Drawing drawingOf(String call, int vertex) {
    return Drawing.of(new Sketch(Generators.generate(call)), RecordKind.VERTEX, vertex);
  }

  @Test
  void drawsEachEdgeOnceAndNoSpareRecord() {
    Drawing kite = drawingAt(editor.open(TestEditor.KITE), "«»* GraphBase");
    assertThat(kite.vertices())
        .extracting(Vertex::name)
        .containsExactly("north", "east", "south", "west");
    assertThat(kite.edges()).extracting(Edge::arc).containsExactly(0, 2, 4, 6, 8);
    assertThat(kite.summary()).isEqualTo("4 vertices, 5 edges");
    assertThat(kite.focus()).isNull();
  }

  @Test
  void highlightsWhatTheCursorIsOn() {
    String uri = editor.open(TestEditor.KITE);
    assertThat(drawingAt(uri, "n«»orth").focus()).as("a name").isEqualTo("V0");
    assertThat(drawingAt(uri, "A4,10,V«»2").focus()).as("a reference").isEqualTo("V2");
    assertThat(drawingAt(uri, "«»V0,0,5").focus()).as("an arc's mate").isEqualTo("A2");
    assertThat(drawingAt(uri, "\"«»\",0,0,0").focus()).as("a spare record").isNull();
  }

  @Test
  void followsEdits() {
    String uri = editor.open(TestEditor.KITE);
    drawingAt(uri, "«»* GraphBase");
    editor.type(uri, "«north»", "up");
    assertThat(drawingAt(uri, "«»* GraphBase").vertices().get(0).name()).isEqualTo("up");
  }

  @Test
  void locatesARecord() {
    String uri = editor.open(TestEditor.KITE);
    assertThat(new Gson().fromJson(editor.execute("graphbase.view.locate", uri, "A2"), Range.class))
        .isEqualTo(editor.range(uri, "«V2,A0,5,\"ns\"»"));
    assertThatThrownBy(() -> editor.execute("graphbase.view.locate", uri, "V5"))
        .hasMessageContaining("no record V5");
  }

  @Test
  void tellsParallelEdgesAndSelfLoopsApart() {
    GraphBuilder builder = GraphBuilder.withVertices(2);
    for (int[] ends : new int[][] {{0, 1}, {1, 0}, {1, 1}, {1, 1}}) {
      builder.addEdge(ends[0], ends[1], 1);
    }
    Sketch sketch = new Sketch(builder.build());
    assertThat(IntStream.range(0, 9).map(sketch::lineOf))
        .containsExactly(0, 0, 2, 2, 4, 4, 6, 6, -1);
  }

  @Test
  void showsTheNeighbourhoodInALargeGraph() {
    Drawing near = drawingOf("cycle(1000)", 500);
    assertThat(near.whole()).isFalse();
    assertThat(near.vertices()).extracting(Vertex::index).startsWith(458).endsWith(542).hasSize(85);
    assertThat(near.vertices())
        .filteredOn(Vertex::more)
        .extracting(Vertex::index)
        .containsExactly(458, 542);
  }

  @Test
  void keepsTheEdgeAtTheCursorInADenseGraph() {
    Sketch sketch = new Sketch(Generators.generate("complete(200)"));
    for (int arc : new int[] {0, 398, 39_798}) {
      Drawing near = Drawing.of(sketch, RecordKind.ARC, arc);
      assertThat(near.edges()).extracting(Edge::arc).contains(arc).hasSize(Excerpt.NEAR_LINES);
    }
  }

  @Test
  void pagesThroughEveryTreeInTheDrawingsOwnEdges() {
    Sketch sketch = new Sketch(Generators.generate("petersen()"));
    Trees start = Trees.of(sketch, 0, Progress.NONE);
    Set<Integer> tree = new HashSet<>(start.first());
    Set<Set<Integer>> seen = new HashSet<>(Set.of(Set.copyOf(tree)));
    for (int from = 0; from < 2000; from += Trees.PAGE) {
      for (List<Integer> change : Trees.of(sketch, from, Progress.NONE).changes()) {
        assertThat(tree.remove(change.get(0)) && tree.add(change.get(1))).isTrue();
        assertThat(Excerpt.all(sketch).lines()).containsAll(tree);
        seen.add(Set.copyOf(tree));
      }
    }
    assertThat(start.count()).isEqualTo("2000");
    assertThat(seen).hasSize(2000);
  }

  @Test
  void saysWhyThereAreNoTreesToStepThrough() {
    Map.of("cycle(3)", "undirected", "empty(3)", "3 components", "circuit(401)", "up to 400")
        .forEach(
            (call, reason) ->
                assertThatThrownBy(
                        () -> Trees.of(new Sketch(Generators.generate(call)), 0, Progress.NONE))
                    .hasMessageContaining(reason));
  }

  @Test
  void placesBoardsByTheirCoordinates() {
    assertThat(drawingOf("board(3,4)", 0).vertices())
        .contains(new Vertex(7, "1.3", false, 1.0, -3.0));
    assertThat(drawingOf("board(3,3,3)", 0).geometric()).isTrue();
    assertThat(drawingOf("circuit(9)", 0).vertices().get(0).x()).as("a board of one row").isNull();
    assertThat(drawingOf("petersen()", 0).geometric()).isFalse();
  }
}
