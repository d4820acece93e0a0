package org.graphbase.draw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphbase.GraphDescription;
import org.graphbase.draw.geometry.Point;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.support.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.NodeList;

class FigureTest {
  @ParameterizedTest
  @EnumSource(LayoutKind.class)
  void everyLayoutGivesEachVertexItsOwnPlace(LayoutKind kind) {
    for (String call :
        List.of(
            "board(4,5)",
            "board(3,4,0,0,1,0,1)",
            "board(1,0,0,0,1,0,0)",
            "board(4,4,0,0,5)",
            "board(30,30)")) {
      EdgeView view = view(call);
      Map<Integer, Point> points =
          Layouts.arrange(view, view.graph().vertices(), kind, Progress.NONE).points();
      assertThat(points.values())
          .as(call)
          .hasSize(view.n())
          .doesNotHaveDuplicates()
          .allMatch(point -> Double.isFinite(point.x() + point.y()));
    }
  }

  @Property(tries = 60, seed = "1")
  void anyGraphGivesOneWellFormedFigureWithAllItsNames(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(30);
    EdgeView view =
        view(
            "random_graph(%d,%d,1,1,%d,0,0,1,3,%d)"
                .formatted(n, random.nextInt(2 * n), random.nextInt(2), seed % 1000));
    LayoutKind kind =
        List.of(LayoutKind.AUTO, LayoutKind.CIRCLE, LayoutKind.LAYERED).get(random.nextInt(3));
    Figure figure = new Figure(view).layout(kind).labels(LabelChoice.ALL).lengths(false);
    String svg = figure.svg(Progress.NONE);
    assertThat(figure.svg(Progress.NONE)).isEqualTo(svg);
    assertThat(texts(svg))
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, n).mapToObj(Integer::toString).toList());
    assertThat(svg.split("<path ", -1)).hasSize(1 + view.size() * (view.directed() ? 2 : 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      board(3,4)           | COORDINATES
      plane(9)             | COORDINATES
      petersen()           | DISTANCES
      raman(3,5,2)         | DISTANCES
      complete(6)          | CIRCLE
      bi_complete(2,5)     | BIPARTITE
      parts(6,0,0,1)       | LAYERED
      """)
  void choosesTheLayoutThatSuits(String call, LayoutKind kind) {
    EdgeView view = view(call);
    assertThat(Layouts.suited(view, view.graph().vertices())).startsWith(kind);
  }

  @Test
  void arcsWithoutACycleAllLeadDown() {
    EdgeView view = view("perms(1,1,1,1,0,0,1)");
    Map<Integer, Point> points =
        Layouts.arrange(view, view.graph().vertices(), LayoutKind.LAYERED, Progress.NONE).points();
    assertThat(IntStream.range(0, view.size()))
        .allMatch(edge -> points.get(view.from(edge)).y() < points.get(view.to(edge)).y());
  }

  @Test
  void aNewVertexMovesNoOther() {
    EdgeView view = view("circuit(4)");
    Map<Integer, Point> kept = Map.of(0, new Point(0, 0), 1, new Point(1, 0), 2, new Point(1, 1));
    assertThat(Layouts.extend(view, view.graph().vertices(), kept).points())
        .containsAllEntriesOf(kept)
        .hasSize(4);
  }

  @Test
  void aLayoutThatCannotBeSaysWhy() {
    assertThatThrownBy(
            () -> new Figure(view("circuit(3)")).layout(LayoutKind.BIPARTITE).svg(Progress.NONE))
        .hasMessageContaining("cycle of odd length");
    assertThatThrownBy(
            () -> new Figure(view("wheel(3)")).layout(LayoutKind.COORDINATES).svg(Progress.NONE))
        .hasMessageContaining("no coordinates");
    assertThatThrownBy(() -> new Figure(view("empty(200001)")).svg(Progress.NONE))
        .hasMessageContaining("200,000 vertices");
  }

  @Test
  void namesStayText() throws Exception {
    GraphBuilder builder = GraphBuilder.withVertices(0);
    builder.addEdge(
        builder.addVertex("<script>R&D</script>"), builder.addVertex("\\input{a}%_$"), 7);
    Figure figure = new Figure(EdgeView.of(builder.build()));
    assertThat(texts(figure.svg(Progress.NONE)))
        .containsExactly("<script>R&D</script>", "\\input{a}%_$", "7");
    assertThat(figure.tikz(Progress.NONE)).contains("{\\textbackslash{}input\\{a\\}\\%\\_\\$}");
  }

  @Test
  void aSelfLoopOfOneArcMakesAGraphDirectedEverywhere() {
    GraphBuilder builder = GraphBuilder.withVertices(2);
    builder.addEdge(0, 1, 1);
    builder.addArc(0, 0, 1);
    Graph graph = builder.build();
    assertThat(EdgeView.of(graph).summary()).isEqualTo("2 vertices, 3 arcs");
    assertThat(GraphDescription.of(graph).facts())
        .containsEntry("direction", "directed, 3 arcs with 1 self-loop");
  }

  private static EdgeView view(String call) {
    return EdgeView.of(Generators.generate(call));
  }

  private static List<String> texts(String svg) throws Exception {
    NodeList texts =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
            .getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(at -> texts.item(at).getTextContent())
        .toList();
  }
}
