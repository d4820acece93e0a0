package org.graphbase.ide.view;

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
import org.graphbase.draw.Figure;
import org.graphbase.draw.geometry.Point;
import org.graphbase.format.GraphFile;
import org.graphbase.format.GraphWriter;
import org.graphbase.generate.Generators;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.ide.view.Drawing.Edge;
import org.graphbase.ide.view.Drawing.Vertex;
import org.graphbase.ide.view.Drawing.Wishes;
import org.graphbase.server.TestEditor;
import org.graphbase.support.Progress;
import org.graphbase.text.Reference;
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
    return Drawing.of(viewOf(call), Reference.vertex(vertex), Wishes.NONE);
  }

  private static EdgeView viewOf(String call) {
    return EdgeView.of(Generators.generate(call));
  }

  private <T> T ask(Class<T> type, String command, Object... arguments) {
    return new Gson().fromJson(editor.execute("graphbase.view." + command, arguments), type);
  }

  private String open(String call) {
    return editor.open(GraphWriter.text(GraphFile.of(Generators.generate(call))));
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
    EdgeView view = viewOf("complete(200)");
    for (int arc : new int[] {0, 398, 39_798}) {
      Drawing near = Drawing.of(view, Reference.arc(arc), Wishes.NONE);
      assertThat(near.edges()).extracting(Edge::arc).contains(arc).hasSize(Excerpt.NEAR_EDGES);
    }
  }

  @Test
  void pagesThroughEveryTreeInTheDrawingsOwnEdges() {
    EdgeView view = viewOf("petersen()");
    TreeSteps start = TreeSteps.of(view, 0, Progress.NONE);
    Set<Integer> tree = new HashSet<>(start.first());
    Set<Set<Integer>> seen = new HashSet<>(Set.of(Set.copyOf(tree)));
    for (int from = 0; from < 2000; from += TreeSteps.PAGE) {
      for (List<Integer> change : TreeSteps.of(view, from, Progress.NONE).changes()) {
        assertThat(tree.remove(change.get(0)) && tree.add(change.get(1))).isTrue();
        assertThat(IntStream.range(0, view.size()).map(view::arc)).containsAll(tree);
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
                assertThatThrownBy(() -> TreeSteps.of(viewOf(call), 0, Progress.NONE))
                    .hasMessageContaining(reason));
  }

  @Test
  void placesBoardsByTheirCoordinates() {
    assertThat(drawingOf("board(3,4)", 0).vertices().get(7))
        .extracting(Vertex::name, Vertex::x, Vertex::y)
        .containsExactly("1.3", 1.0, -3.0);
    assertThat(drawingOf("board(3,3,3)", 0).geometric()).isTrue();
    assertThat(drawingOf("circuit(9)", 0).geometric()).as("a board of one row").isFalse();
    assertThat(drawingOf("petersen()", 0).geometric()).isFalse();
  }

  @Test
  void givesALargeGraphWholeOnRequest() {
    String uri = open("circuit(1000)");
    Drawing whole = ask(Drawing.class, "drawing", uri, 0, 0, Map.of("overview", true));
    assertThat(whole.vertices()).hasSize(1000);
    assertThat(whole.scale()).isEqualTo("large");
    Map<String, Object> wishes = Map.of("centre", 100, "added", List.of(700, 5000));
    assertThat(ask(Drawing.class, "drawing", uri, 0, 0, wishes).vertices())
        .extracting(Vertex::index)
        .startsWith(58)
        .endsWith(142, 700);
  }

  @Test
  void showsAttributesAndIgnoresOneThatIsGone() {
    Map<String, String> wishes = Map.of("label", "u", "colour", "degree", "size", "z");
    Drawing kite = ask(Drawing.class, "drawing", editor.open(TestEditor.KITE), 0, 0, wishes);
    assertThat(kite.vertices()).extracting(Vertex::label).containsExactly("10", "-3", "7", "0");
    assertThat(kite.vertices())
        .extracting(Vertex::rank)
        .as("hubs first")
        .containsExactly(0, 2, 1, 3);
    assertThat(kite.vertices()).extracting(Vertex::size).containsOnlyNulls();
    assertThat(kite.legend()).hasSize(2);
    assertThat(kite.vertices().get(1).colour()).isEqualTo(kite.legend().get(0).colour());
  }

  @Test
  void aNewVertexJoinsThoseThatHaveTheirPlaces() {
    Map<Integer, Point> kept = Map.of(0, new Point(0, 0), 1, new Point(5, 1), 2, new Point(2, 7));
    String uri = editor.open(TestEditor.KITE);
    assertThat(ask(DrawnLayout.class, "layout", uri, Map.of("places", kept)).places())
        .containsAllEntriesOf(kept)
        .containsKey(3);
    assertThat(
            editor
                .failure("graphbase.view.layout", uri, Map.of("vertices", List.of(4)))
                .getMessage())
        .contains("no vertex number 4");
  }

  @Test
  void aFigureWithNothingChosenIsTheCommandLinesOwn() {
    String uri = open("petersen()");
    Figure figure = Figure.of(Generators.generate("petersen()"));
    String first = ask(DrawnLayout.class, "layout", uri, Map.of()).layouts().get(0);
    assertThat(ask(String.class, "figure", uri, "svg", Map.of("layout", first)))
        .isEqualTo(figure.svg(Progress.NONE));
    assertThat(ask(String.class, "figure", uri, "tikz", Map.of("tree", List.of(0, 2))))
        .isEqualTo(figure.markingArcs(List.of(0, 2)).tikz(Progress.NONE));
  }

  @Test
  void aTooltipTellsEveryField() {
    String uri = editor.open(TestEditor.KITE);
    assertThat(ask(Tooltip.class, "about", uri, "V0").facts())
        .hasToString("[[record, V0], [degree, 3], [u, 10], [w, V2 (\"south\")]]");
    assertThat(ask(Tooltip.class, "about", uri, "A3"))
        .hasToString("Tooltip[title=north – south, facts=[[record, A2], [length, 5], [a, ns]]]");
    assertThat(ask(Tooltip.class, "about", open("transitive(3)"), "V0").facts())
        .contains(List.of("degree", "0 in, 2 out"));
  }

  @Test
  void keepsALayoutInXAndY() {
    String uri = editor.open(TestEditor.KITE);
    List<Point> places =
        List.of(new Point(0, -1), new Point(1, 0), new Point(0, 2), new Point(-1, 0));
    editor.execute("graphbase.keepLayout", uri, places);
    assertThat(editor.text(uri))
        .contains("IZVIIZSZ", "\"north\",A4,10,V2,100,300\n", "\"west\",A9,0,1,0,200\n");
    assertThat(editor.diagnostics(uri)).isEmpty();
    assertThat(ask(DrawnLayout.class, "layout", uri, Map.of()).layouts()).startsWith("coordinates");

    editor.execute(
        "graphbase.keepLayout",
        uri,
        List.of(places.get(1), places.get(0), places.get(2), places.get(3)));
    assertThat(editor.text(uri)).contains("\"north\",A4,10,V2,200,200\n");
  }

  @Test
  void overwritesAGeneratorsFieldsOnlyWhenTold() {
    String uri = open("board(2,2,0,0,1,0,0)");
    List<Point> row = IntStream.range(0, 4).mapToObj(x -> new Point(x, 0)).toList();
    assertThat(editor.failure("graphbase.keepLayout", uri, row).getData())
        .hasToString("{\"holdsData\":true}");
    assertThat(editor.edits).isEmpty();
    editor.execute("graphbase.keepLayout", uri, row, true);
    assertThat(editor.text(uri)).contains(",300,0,0\n");
  }
}
