package org.graphbase.draw;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.graphbase.draw.layout.Positions;
import org.graphbase.draw.page.Page;
import org.graphbase.draw.page.SvgWriter;
import org.graphbase.draw.page.TikzWriter;
import org.graphbase.draw.style.VertexAttribute;
import org.graphbase.graph.Graph;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * A picture of a graph, fit for a paper. The same choices give the same bytes on every machine.
 * Each method that makes a choice returns this figure.
 */
public final class Figure {
  /** The most vertices and edges that are laid out. */
  public static final int MAX_VERTICES = 200_000;

  public static final int MAX_EDGES = 1_000_000;

  final EdgeView view;
  LabelChoice labels = LabelChoice.SOME;
  VertexAttribute label;
  @Nullable VertexAttribute colour;
  @Nullable VertexAttribute size;

  /** Null leaves it to the size of the graph. */
  @Nullable Boolean lengths;

  /** The edges of a tree. */
  @Nullable BitSet marked;

  /** For each edge's arc, its share from 0 to 1. */
  @Nullable Map<Integer, Double> shares;

  private LayoutKind layout = LayoutKind.AUTO;
  private @Nullable Positions positions;

  public Figure(EdgeView view) {
    this.view = view;
    label = VertexAttribute.named(view, VertexAttribute.NAME);
  }

  public Figure layout(LayoutKind kind) {
    layout = kind;
    return this;
  }

  /** Draws just the vertices that have places, at those. */
  public Figure at(Positions given) {
    positions = given;
    return this;
  }

  public Figure labels(LabelChoice choice) {
    labels = choice;
    return this;
  }

  public Figure labelBy(String attribute) {
    label = VertexAttribute.named(view, attribute);
    return this;
  }

  public Figure colourBy(String attribute) {
    colour = VertexAttribute.named(view, attribute);
    return this;
  }

  public Figure sizeBy(String attribute) {
    size = VertexAttribute.named(view, attribute);
    return this;
  }

  public Figure lengths(boolean shown) {
    lengths = shown;
    return this;
  }

  /** Marks the edges of some arcs, and makes the others pale. */
  public Figure marking(List<Integer> arcs) {
    marked = new BitSet();
    arcs.stream().mapToInt(view::edgeOf).filter(edge -> edge != Graph.NONE).forEach(marked::set);
    return this;
  }

  /** Draws each edge the stronger, the greater the share of its arc. */
  public Figure shading(Map<Integer, Double> byArc) {
    shares = byArc;
    return this;
  }

  public String svg(Progress progress) {
    return SvgWriter.text(page(progress));
  }

  public String tikz(Progress progress) {
    return TikzWriter.text(page(progress));
  }

  /** Refuses a graph that is too large to be laid out. */
  public static void requireDrawable(EdgeView view) {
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
