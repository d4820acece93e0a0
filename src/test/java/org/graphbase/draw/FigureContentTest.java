package org.graphbase.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphbase.draw.geometry.Box;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.geometry.Points;
import org.graphbase.draw.page.Page;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Edge;
import org.graphbase.graph.Graph;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.support.Progress;
import org.graphbase.trees.SpanningTrees;
import org.junit.jupiter.api.Test;

/** What a figure shows: where the layouts put things, and how the choices are painted. */
class FigureContentTest {
  private static Map<Integer, Point> places(String call, LayoutKind kind) {
    Graph graph = Generators.generate(call);
    return Layouts.arrange(EdgeView.of(graph), graph.vertices(), kind, Progress.NONE).points();
  }

  private static Page page(Figure figure) {
    return Composer.compose(
        figure,
        Layouts.arrange(
            figure.view, figure.view.graph().vertices(), LayoutKind.AUTO, Progress.NONE));
  }

  private static Figure figure(String call) {
    return Figure.of(Generators.generate(call));
  }

  @Test
  void aCircleHasItsVerticesEquallyFarFromTheMiddleAndFromEachOther() {
    Map<Integer, Point> places = places("circuit(9)", LayoutKind.CIRCLE);
    Point middle = places.values().stream().reduce(Point.ORIGIN, Point::plus).times(1 / 9.0);
    for (int vertex = 0; vertex < 9; vertex++) {
      assertThat(places.get(vertex).distanceTo(middle))
          .isCloseTo(places.get(0).distanceTo(middle), within(1e-6));
      assertThat(places.get(vertex).distanceTo(places.get((vertex + 1) % 9)))
          .isCloseTo(places.get(0).distanceTo(places.get(1)), within(1e-6));
    }
  }

  @Test
  void coordinatesKeepTheirShapeWithYUpwards() {
    Map<Integer, Point> places = places("board(3,4)", LayoutKind.COORDINATES);
    assertThat(places.get(11).minus(places.get(0))).isEqualTo(new Point(2, -3));
  }

  @Test
  void theTwoPartsOfABigraphLieOnTwoLines() {
    Map<Integer, Point> places = places("bi_complete(3,4)", LayoutKind.BIPARTITE);
    assertThat(IntStream.range(0, 3).mapToDouble(vertex -> places.get(vertex).y()).distinct())
        .hasSize(1);
    assertThat(IntStream.range(3, 7).mapToDouble(vertex -> places.get(vertex).y()).distinct())
        .hasSize(1)
        .doesNotContain(places.get(0).y());
  }

  @Test
  void distancesUnfoldAGrid() {
    Graph grid = Generators.generate("board(6,6)");
    Map<Integer, Point> places = places("board(6,6)", LayoutKind.DISTANCES);
    assertThat(grid.edges())
        .allSatisfy(
            edge ->
                assertThat(places.get(edge.from()).distanceTo(places.get(edge.to())))
                    .isBetween(0.7, 1.5));
    assertThat(places.get(0).distanceTo(places.get(35)))
        .isGreaterThan(5 * places.get(0).distanceTo(places.get(1)));
  }

  @Test
  void componentsDoNotOverlap() {
    Graph bishops = Generators.generate("board(4,4,0,0,2,0,0)");
    EdgeView view = EdgeView.of(bishops);
    Map<Integer, Point> places = places(bishops.id(), LayoutKind.DISTANCES);
    List<Box> boxes =
        IntStream.of(0, 1)
            .mapToObj(
                part ->
                    Points.of(
                            IntStream.range(0, 16)
                                .filter(vertex -> view.component(vertex) == part)
                                .mapToObj(places::get)
                                .toList())
                        .bounds())
            .toList();
    Box one = boxes.get(0);
    Box other = boxes.get(1);
    assertThat(
            one.right() < other.left()
                || other.right() < one.left()
                || one.bottom() < other.top()
                || other.bottom() < one.top())
        .isTrue();
  }

  @Test
  void everyEdgeIsOneStrokeAndOnlyArcsHaveArrows() {
    assertThat(page(figure("petersen()")).strokes())
        .hasSize(15)
        .allMatch(stroke -> stroke.arrow().isEmpty());
    assertThat(page(figure("transitive(5)")).strokes())
        .hasSize(10)
        .allMatch(stroke -> stroke.arrow().size() == 3);
  }

  @Test
  void parallelEdgesAndSelfLoopsTakeDifferentCourses() {
    Page page = page(figure("random_graph(n=3, m=12, multi=1, self=1, seed=2)"));
    assertThat(page.strokes()).hasSize(12).extracting(Page.Stroke::path).doesNotHaveDuplicates();
  }

  @Test
  void everythingLiesOnThePage() {
    Page page =
        page(
            figure("perms(1,1,1,1,0,0,0)")
                .colourBy("number")
                .sizeBy("number")
                .labels(LabelChoice.ALL));
    Stream.concat(
            page.dots().stream().map(Page.Dot::centre),
            page.captions().stream().map(Page.Caption::anchor))
        .forEach(point -> assertThat(page.bounds().nearest(point)).isEqualTo(point));
  }

  @Test
  void aMarkedTreeIsDrawnLastAndWiderThanTheRest() {
    Graph graph = Generators.generate("petersen()");
    List<Page.Stroke> strokes =
        page(Figure.of(graph).marking(SpanningTrees.of(graph).minimum().orElseThrow().edges()))
            .strokes();
    assertThat(strokes.subList(0, 6))
        .extracting(Page.Stroke::pen)
        .containsOnly(strokes.get(0).pen());
    assertThat(strokes.subList(6, 15))
        .extracting(Page.Stroke::pen)
        .containsOnly(strokes.get(6).pen());
    assertThat(strokes.get(6).pen().width()).isGreaterThan(2 * strokes.get(0).pen().width());
  }

  @Test
  void aGreaterShareIsDrawnStronger() {
    Graph path = Generators.generate("board(4,0,0,0,1,0,0)");
    List<Edge> edges = path.edges();
    Page page = page(Figure.of(path).shading(Map.of(edges.get(0), 1.0, edges.get(1), 0.5)));
    assertThat(page.strokes())
        .extracting(stroke -> stroke.pen().opacity())
        .isSorted()
        .doesNotHaveDuplicates()
        .endsWith(1.0);
  }

  @Test
  void coloursAndSizesFollowTheirAttribute() {
    List<Page.Dot> dots =
        page(figure("wheel(5)").colourBy("degree").sizeBy("degree")).dots().subList(0, 6);
    assertThat(dots.subList(1, 6))
        .extracting(Page.Dot::fill)
        .containsOnly(dots.get(1).fill())
        .doesNotContain(dots.get(0).fill());
    assertThat(dots.subList(1, 6)).allMatch(dot -> dot.radius() < dots.get(0).radius());
  }

  @Test
  void labelsAndLengthsAreShownAsChosen() {
    Figure path = figure("random_lengths(board(3,0,0,0,1,0,0), min_len=77, max_len=77)");
    assertThat(page(path).captions())
        .extracting(Page.Caption::text)
        .containsExactlyInAnyOrder("0", "1", "2", "77", "77");
    assertThat(page(path.lengths(false).labelBy("degree")).captions())
        .extracting(Page.Caption::text)
        .containsExactlyInAnyOrder("1", "2", "1");
    assertThat(page(path.lengths(false).labels(LabelChoice.NONE)).captions()).isEmpty();
  }
}
