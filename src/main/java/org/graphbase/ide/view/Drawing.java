package org.graphbase.ide.view;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.graphbase.draw.LayoutKind;
import org.graphbase.draw.Layouts;
import org.graphbase.draw.style.Colouring;
import org.graphbase.draw.style.Prominence;
import org.graphbase.draw.style.Sizing;
import org.graphbase.draw.style.VertexAttribute;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Reference;
import org.jspecify.annotations.Nullable;

/**
 * What to draw. The extension's {@code src/views/protocol.ts} describes each field.
 *
 * @param focus the vertex or edge to highlight, such as "V3" or "A4"
 */
public record Drawing(
    String id,
    String summary,
    boolean directed,
    boolean whole,
    String scale,
    @Nullable Integer centre,
    boolean geometric,
    List<Vertex> vertices,
    List<Edge> edges,
    List<Attribute> attributes,
    List<Colouring.Swatch> legend,
    @Nullable String focus) {

  record Vertex(
      int index,
      String name,
      boolean more,
      @Nullable Double x,
      @Nullable Double y,
      int rank,
      @Nullable String label,
      @Nullable String colour,
      @Nullable Double size) {}

  record Edge(int arc, int from, int to, String length) {}

  record Attribute(String key, String title, boolean numeric) {}

  /**
   * What the editor asks for. It may lag behind the text, so what the graph lacks is ignored.
   *
   * @param overview whether a large graph is wanted whole
   * @param centre the middle of a neighbourhood, in place of the cursor
   * @param added vertices to show beside the neighbourhood
   */
  public record Wishes(
      boolean overview,
      @Nullable Integer centre,
      @Nullable List<Integer> added,
      @Nullable String label,
      @Nullable String colour,
      @Nullable String size) {
    public static final Wishes NONE = new Wishes(false, null, null, null, null, null);
  }

  /** The drawing for a cursor on a vertex or an edge of the graph, or on neither. */
  static Drawing of(EdgeView view, @Nullable Reference focus, Wishes wishes) {
    GraphScale scale = GraphScale.of(view);
    boolean whole = scale == GraphScale.SMALL || (scale == GraphScale.LARGE && wishes.overview);
    int edge = focus == null || focus.isVertex() ? Graph.NONE : view.edgeOf(focus.number());
    int centre = centre(view, focus, wishes.centre);
    Excerpt excerpt =
        whole
            ? Excerpt.all(view)
            : Excerpt.around(
                view,
                centre,
                edge != Graph.NONE && view.from(edge) == centre ? edge : Graph.NONE,
                requireNonNullElse(wishes.added, List.<Integer>of()).stream()
                    .filter(vertex -> vertex != null && vertex >= 0 && vertex < view.n())
                    .toList());

    List<LayoutKind> layouts = Layouts.suited(view, excerpt.vertices);
    VertexAttribute coloured = attribute(view, wishes.colour, false);
    Colouring colours = coloured == null ? null : Colouring.by(coloured, excerpt.vertices);
    return new Drawing(
        Words.printable(view.graph().id()),
        view.summary(),
        view.directed(),
        whole,
        scale.name().toLowerCase(Locale.ROOT),
        whole ? null : centre,
        layouts.get(0) == LayoutKind.COORDINATES,
        vertices(view, excerpt, wishes, colours, layouts.contains(LayoutKind.COORDINATES)),
        Arrays.stream(excerpt.edges)
            .mapToObj(
                one -> new Edge(view.arc(one), view.from(one), view.to(one), view.lengthText(one)))
            .toList(),
        VertexAttribute.all(view).stream()
            .map(one -> new Attribute(one.key(), one.title(), one.isNumeric()))
            .toList(),
        colours == null ? List.of() : colours.legend(),
        focus == null ? null : focus.toString());
  }

  /** The attribute with a key, if the vertices have one; with {@code numeric}, only a number. */
  static @Nullable VertexAttribute attribute(EdgeView view, @Nullable String key, boolean numeric) {
    return VertexAttribute.all(view).stream()
        .filter(one -> one.key().equals(key) && (one.isNumeric() || !numeric))
        .findFirst()
        .orElse(null);
  }

  /**
   * The middle of a neighbourhood: the wished vertex, or the cursor's, or else the first that has
   * an edge.
   */
  private static int centre(EdgeView view, @Nullable Reference focus, @Nullable Integer wished) {
    if (wished != null && wished >= 0 && wished < view.n()) {
      return wished;
    } else if (focus != null) {
      return focus.isVertex() ? (int) focus.number() : view.from(view.edgeOf(focus.number()));
    }
    return IntStream.range(0, view.n()).filter(one -> view.degree(one) > 0).findFirst().orElse(0);
  }

  private static List<Vertex> vertices(
      EdgeView view, Excerpt excerpt, Wishes wishes, @Nullable Colouring colours, boolean placed) {
    Graph graph = view.graph();
    VertexAttribute label = attribute(view, wishes.label, false);
    VertexAttribute sized = attribute(view, wishes.size, true);
    Sizing sizes = sized == null ? null : Sizing.by(sized, excerpt.vertices);
    List<Vertex> vertices = new ArrayList<>();
    for (int vertex : Prominence.order(view, excerpt.vertices)) {
      vertices.add(
          new Vertex(
              vertex,
              Words.printable(graph.name(vertex)),
              excerpt.isCutAt(view, vertex),
              placed ? (double) graph.integer(Field.X, vertex) : null,
              placed ? -(double) graph.integer(Field.Y, vertex) : null,
              vertices.size(),
              label == null ? null : label.text(vertex),
              colours == null ? null : colours.colour(vertex),
              sizes == null ? null : sizes.factor(vertex)));
    }
    vertices.sort(Comparator.comparingInt(Vertex::index));
    return vertices;
  }
}
