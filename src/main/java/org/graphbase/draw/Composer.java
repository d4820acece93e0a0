package org.graphbase.draw;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.draw.geometry.Box;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.geometry.Points;
import org.graphbase.draw.layout.Positions;
import org.graphbase.draw.layout.Subgraph;
import org.graphbase.draw.page.Curve;
import org.graphbase.draw.page.Page;
import org.graphbase.draw.style.Colouring;
import org.graphbase.draw.style.Prominence;
import org.graphbase.draw.style.Sizing;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * Turns a figure's choices and its layout into a page, with sizes that suit the number of vertices.
 */
final class Composer {
  private static final String INK = "#1f2933";
  private static final String WHITE = "#ffffff";
  private static final String VERTEX = "#1f4e79";
  private static final String LINE = "#55626e";
  private static final String PALE = "#b9c2ca";
  private static final String MARK = "#d1410c";
  private static final String LENGTH = "#8a4b08";

  /** Up to this many vertices, the page grows until every label has room. */
  private static final int MAX_ALL_LABELLED = 200;

  private static final int MAX_WITH_LENGTHS = 30;
  private static final int MAX_AVOIDED = 3000;
  private static final int LONGEST_LABEL = 40;
  private static final double LARGEST_SIDE = 200_000;
  private static final double GROWTH = 1.15;
  private static final double MARGIN = 10;

  private final Figure figure;
  private final EdgeView view;
  private final int[] vertices;
  private final int[] edges;
  private final @Nullable Colouring colouring;
  private final @Nullable Sizing sizing;
  private final double font;

  /** Whether the labels are short enough to stand inside their vertices. */
  private final boolean inside;

  private final double radius;

  private Composer(Figure figure, Positions positions) {
    this.figure = figure;
    view = figure.view;
    vertices = positions.points().keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
    edges = Subgraph.of(view, vertices).edges();
    colouring = figure.colour == null ? null : Colouring.by(figure.colour, vertices);
    sizing = figure.size == null ? null : Sizing.by(figure.size, vertices);
    int n = vertices.length;
    font =
        n <= 40
            ? 12
            : n <= MAX_ALL_LABELLED || figure.labels == LabelChoice.ALL
                ? 11
                : Math.max(10, overviewGap(n) * side(positions) / 95);
    double widest =
        Arrays.stream(vertices)
            .mapToDouble(vertex -> Lettering.width(figure.label.text(vertex), font))
            .max()
            .orElse(0);
    inside =
        figure.labels != LabelChoice.NONE
            && n <= MAX_ALL_LABELLED
            && widest > 0
            && widest <= 1.85 * font
            && colouring == null
            && sizing == null;
    radius =
        inside
            ? Math.max(0.85 * font, widest / 2 + 3)
            : n <= MAX_ALL_LABELLED ? (colouring == null ? 4 : 5.5) : n <= 2000 ? 3 : 4;
  }

  static Page compose(Figure figure, Positions positions) {
    Composer composer = new Composer(figure, positions);
    int n = composer.vertices.length;

    boolean growing =
        !composer.inside
            && (figure.labels == LabelChoice.ALL
                || (figure.labels == LabelChoice.SOME && n <= MAX_ALL_LABELLED));

    double side = side(positions);
    double most = LARGEST_SIDE / side;
    double gap =
        composer.inside
            ? (n <= 40 ? 64 : 46)
            : n <= MAX_ALL_LABELLED
                ? Math.max(18, Math.min(64, (330 + 45 * Math.sqrt(n)) / side))
                : overviewGap(n);
    for (int tries = !growing ? 0 : figure.labels == LabelChoice.ALL ? 12 : 5;
        tries > 0 && composer.crowding(positions, Math.min(most, gap)) > n / 150;
        tries--) {
      gap *= GROWTH;
    }
    return composer.page(positions, Math.min(most, gap), growing);
  }

  private static double overviewGap(int n) {
    return n <= 2000 ? 20 : 9;
  }

  /** The longer side of a layout. */
  private static double side(Positions positions) {
    Box extent = Points.of(List.copyOf(positions.points().values())).bounds();
    return Math.max(1, Math.max(extent.width(), extent.height()));
  }

  private int crowding(Positions positions, double gap) {
    Positions scaled = scaled(positions, gap);
    Lettering lettering = amongDots(scaled);
    name(scaled, lettering, true);
    return lettering.crowded;
  }

  private Page page(Positions positions, double gap, boolean forced) {
    Positions scaled = scaled(positions, gap);
    Lettering lettering = amongDots(scaled);
    List<Curve> curves = Routes.of(view, edges, scaled, this::radius, gap);
    List<Page.Stroke> strokes = new ArrayList<>();
    Box bounds = Box.around(vertices.length == 0 ? Point.ORIGIN : place(scaled, vertices[0]), 0);
    for (int at = 0; at < edges.length; at++) {
      Curve curve = curves.get(at);
      strokes.add(stroke(edges[at], curve));
      for (int step = 1; step < 8 && curve.points().size() > 2; step++) {
        bounds = bounds.union(Box.around(curve.at(step / 8.0), 2));
      }
      if (edges.length <= MAX_AVOIDED) {
        lettering.avoid(curve);
      }
    }
    strokes.sort((one, other) -> Double.compare(one.pen().width(), other.pen().width()));
    name(scaled, lettering, forced);
    for (int at = 0; showsLengths() && at < edges.length; at++) {
      lettering.upon(view.lengthText(edges[at]), curves.get(at), LENGTH);
    }
    List<Page.Dot> dots = new ArrayList<>();
    for (int vertex : vertices) {
      String fill = inside ? WHITE : colouring == null ? VERTEX : colouring.colour(vertex);
      dots.add(
          new Page.Dot(
              place(scaled, vertex),
              radius(vertex),
              fill,
              inside || colouring != null ? INK : WHITE,
              Words.printable(view.graph().name(vertex))));
    }
    bounds = legend(bounds.union(lettering.bounds()), dots, lettering.captions);
    return new Page(
        Words.printable(view.graph().id()),
        bounds.grown(MARGIN),
        strokes,
        dots,
        lettering.captions);
  }

  private Lettering amongDots(Positions scaled) {
    Lettering lettering = new Lettering(font, vertices.length);
    // In a large graph, the names of hubs matter more than the dots that they cover.
    boolean covering = figure.labels == LabelChoice.SOME && vertices.length > MAX_ALL_LABELLED;
    for (int vertex : vertices) {
      Box dot = Box.around(place(scaled, vertex), radius(vertex));
      if (covering) {
        lettering.include(dot);
      } else {
        lettering.block(dot);
      }
    }
    return lettering;
  }

  private void name(Positions scaled, Lettering lettering, boolean forced) {
    for (int vertex : Prominence.order(view, vertices)) {
      String text = figure.label.text(vertex);
      if (figure.labels == LabelChoice.NONE || text.isEmpty()) {
        continue;
      } else if (figure.labels == LabelChoice.SOME
          && text.codePointCount(0, text.length()) > LONGEST_LABEL) {
        text = text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
      }
      if (inside) {
        lettering.captions.add(new Page.Caption(text, place(scaled, vertex), 0, font, INK, false));
      } else if (forced) {
        lettering.beside(text, place(scaled, vertex), radius(vertex), INK, true);
      } else if (lettering.isLonely(place(scaled, vertex))) {
        lettering.beside(text, place(scaled, vertex), radius(vertex), INK, false);
      }
    }
  }

  private boolean showsLengths() {
    return figure.lengths != null
        ? figure.lengths
        : edges.length <= MAX_WITH_LENGTHS
            && Arrays.stream(edges).anyMatch(edge -> !view.lengthText(edge).equals("1"));
  }

  private Page.Stroke stroke(int edge, Curve curve) {
    Page.Pen pen = pen(edge);
    if (!view.directed()) {
      return new Page.Stroke(curve.points(), List.of(), pen);
    }
    double length = (edges.length <= 40 ? 6 : 4) + 2 * pen.width();
    double clear = radius(view.to(edge)) + 0.5;
    Point tip = curve.shortened(clear).end();
    Curve shaft = curve.shortened(clear + 0.8 * length);
    Point back = shaft.end().minus(tip).unit().times(length);
    Point aside = back.turned().times(0.36);
    return new Page.Stroke(
        shaft.points(), List.of(tip, tip.plus(back).plus(aside), tip.plus(back).minus(aside)), pen);
  }

  private Page.Pen pen(int edge) {
    int m = edges.length;
    double width = m <= 40 ? 1.2 : m <= 1000 ? 0.9 : Math.max(0.6, font / 30);
    if (figure.shares != null) {
      double share =
          Math.rint(20 * Math.max(0, Math.min(1, figure.shares.getOrDefault(view.arc(edge), 0.0))))
              / 20;
      return new Page.Pen(MARK, width * (0.5 + 2.5 * share), 0.15 + 0.85 * share);
    } else if (figure.marked != null) {
      return figure.marked.get(edge)
          ? new Page.Pen(MARK, 2.2 * width + 0.4, 1)
          : new Page.Pen(PALE, width, m <= 1000 ? 1 : 0.4);
    }
    return new Page.Pen(
        LINE,
        width,
        m <= 100
            ? 1
            : m <= 1000
                ? (m <= 10 * vertices.length ? 0.65 : 0.4)
                : m <= 5 * vertices.length ? 0.45 : 0.22);
  }

  /**
   * Adds what the colours and sizes mean to the right of the graph, and returns the room for both.
   */
  private Box legend(Box graph, List<Page.Dot> dots, List<Page.Caption> captions) {
    List<Colouring.Swatch> lines = new ArrayList<>();
    if (figure.colour != null && colouring != null) {
      lines.add(new Colouring.Swatch(figure.colour.title(), ""));
      lines.addAll(colouring.legend());
    }
    if (figure.size != null && sizing != null) {
      lines.add(new Colouring.Swatch("area: " + figure.size.title(), ""));
      lines.add(new Colouring.Swatch(sizing.least() + " to " + sizing.most(), ""));
    }
    Box bounds = graph;
    Point next = new Point(graph.right() + 2 * font, graph.top() + font);
    for (Colouring.Swatch line : lines) {
      Point start = line.colour().isEmpty() ? next : next.plus(new Point(1.3 * font, 0));
      if (!line.colour().isEmpty()) {
        dots.add(
            new Page.Dot(next.plus(new Point(font / 2, 0)), 0.45 * font, line.colour(), INK, ""));
      }
      String text = Words.shown(line.text());
      captions.add(new Page.Caption(text, start, -1, font, INK, false));
      bounds =
          bounds.union(Box.around(start.plus(new Point(Lettering.width(text, font), 0)), font / 2));
      next = next.plus(new Point(0, 1.5 * font));
    }
    return bounds;
  }

  private double radius(int vertex) {
    return sizing == null ? radius : radius * sizing.factor(vertex);
  }

  private static Point place(Positions positions, int vertex) {
    return requireNonNull(positions.points().get(vertex));
  }

  private static Positions scaled(Positions positions, double gap) {
    Map<Integer, Point> points = new HashMap<>();
    positions.points().forEach((vertex, point) -> points.put(vertex, point.times(gap)));
    Map<Integer, List<Point>> bends = new HashMap<>();
    positions
        .bends()
        .forEach(
            (arc, route) -> bends.put(arc, route.stream().map(point -> point.times(gap)).toList()));
    return new Positions(points, bends);
  }
}
