package org.graphbase.draw;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.graphbase.draw.layout.Positions;
import org.graphbase.draw.page.Page;
import org.graphbase.draw.page.SvgWriter;
import org.graphbase.draw.page.TikzWriter;
import org.graphbase.draw.style.VertexAttribute;
import org.graphbase.graph.Edge;
import org.graphbase.graph.Graph;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * A picture of a graph, fit for a paper. The same choices give the same bytes on every machine. A
 * figure never changes: each method that makes a choice returns a new one.
 *
 * <pre>{@code
 * String svg = Figure.of(graph).colourBy("degree").marking(tree.edges()).svg();
 * }</pre>
 *
 * <p>An attribute of the vertices is "name", "number", "degree", "component", or a utility field by
 * its letter or its meaning. A method that is given another throws {@link GraphBaseException}.
 */
public final class Figure {
  /** The most vertices and edges that are laid out. */
  static final int MAX_VERTICES = 200_000;

  static final int MAX_EDGES = 1_000_000;

  final EdgeView view;
  LabelChoice labels = LabelChoice.SOME;
  VertexAttribute label;
  @Nullable VertexAttribute colour;
  @Nullable VertexAttribute size;

  /** Whether lengths are written on the edges; null leaves that to the size of the graph. */
  @Nullable Boolean lengths;

  /** The edges of a tree. */
  @Nullable BitSet marked;

  /** For each edge's arc, its share from 0 to 1. */
  @Nullable Map<Integer, Double> shares;

  private LayoutKind layout = LayoutKind.AUTO;
  private @Nullable Positions positions;

  @Internal
  public Figure(EdgeView view) {
    this.view = view;
    label = VertexAttribute.named(view, VertexAttribute.NAME);
  }

  /**
   * The figure with the layout that suits the graph best.
   *
   * @throws GraphBaseException if an arc list is unsound, or the graph has more than 200,000
   *     vertices or 1,000,000 edges
   */
  public static Figure of(Graph graph) {
    EdgeView view = EdgeView.of(graph);
    requireDrawable(view);
    return new Figure(view);
  }

  /** Places the vertices in another way. Drawing throws if the graph does not allow that. */
  public Figure layout(LayoutKind kind) {
    return with(copy -> copy.layout = kind);
  }

  /** Chooses which vertices get their labels. */
  public Figure labels(LabelChoice choice) {
    return with(copy -> copy.labels = choice);
  }

  /** Labels each vertex by an attribute instead of its name. */
  public Figure labelBy(String attribute) {
    return with(copy -> copy.label = VertexAttribute.named(view, attribute));
  }

  /** Colours each vertex by an attribute, and adds a legend. */
  public Figure colourBy(String attribute) {
    return with(copy -> copy.colour = VertexAttribute.named(view, attribute));
  }

  /** Sizes each vertex by an attribute that is a number, and adds a legend. */
  public Figure sizeBy(String attribute) {
    return with(copy -> copy.size = VertexAttribute.named(view, attribute));
  }

  /** Whether to write its length on each edge. By default, on up to 30 unless all are 1. */
  public Figure lengths(boolean shown) {
    return with(copy -> copy.lengths = shown);
  }

  /** Marks some of {@link Graph#edges}, such as those of a tree, and makes the others pale. */
  public Figure marking(List<Edge> edges) {
    return markingArcs(view.drawnArcs(edges));
  }

  /** Draws each of {@link Graph#edges} the stronger, the greater its share from 0 to 1. */
  public Figure shading(Map<Edge, Double> shares) {
    return shadingArcs(view.byDrawnArc(shares));
  }

  /** Draws just the vertices that have places, at those. */
  @Internal
  public Figure at(Positions given) {
    return with(copy -> copy.positions = given);
  }

  @Internal
  public Figure markingArcs(List<Integer> arcs) {
    BitSet edges = new BitSet();
    arcs.stream().mapToInt(view::edgeOf).filter(edge -> edge != Graph.NONE).forEach(edges::set);
    return with(copy -> copy.marked = edges);
  }

  @Internal
  public Figure shadingArcs(Map<Integer, Double> byArc) {
    return with(copy -> copy.shares = byArc);
  }

  /** The figure as an SVG document. */
  public String svg() {
    return svg(Progress.NONE);
  }

  /** As {@link #svg()}, watched and perhaps cancelled. */
  public String svg(Progress progress) {
    return SvgWriter.text(page(progress));
  }

  /** The figure in TikZ, for LaTeX. */
  public String tikz() {
    return tikz(Progress.NONE);
  }

  /** As {@link #tikz()}, watched and perhaps cancelled. */
  public String tikz(Progress progress) {
    return TikzWriter.text(page(progress));
  }

  private Figure with(Consumer<Figure> choice) {
    Figure copy = new Figure(view);
    copy.labels = labels;
    copy.label = label;
    copy.colour = colour;
    copy.size = size;
    copy.lengths = lengths;
    copy.marked = marked;
    copy.shares = shares;
    copy.layout = layout;
    copy.positions = positions;
    choice.accept(copy);
    return copy;
  }

  /** Refuses a graph that is too large to be laid out. */
  private static void requireDrawable(EdgeView view) {
    if (view.n() > MAX_VERTICES || view.size() > MAX_EDGES) {
      throw new GraphBaseException(
          "A figure may have "
              + Words.grouped(MAX_VERTICES)
              + " vertices and "
              + Words.grouped(MAX_EDGES)
              + " edges, and this graph has "
              + view.summary()
              + ".");
    }
  }

  private Page page(Progress progress) {
    if (positions == null) {
      requireDrawable(view);
    }
    return Composer.compose(
        this,
        positions != null
            ? positions
            : Layouts.arrange(view, view.graph().vertices(), layout, progress));
  }
}
