package org.graphbase.ide.view;

import java.util.List;
import java.util.Map;
import org.graphbase.TreeMarking;
import org.graphbase.draw.Figure;
import org.graphbase.graph.Edge;
import org.graphbase.graph.Graph;
import org.graphbase.graph.VertexNames;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Reference;
import org.graphbase.trees.SpanningTrees;
import org.graphbase.trees.TreeFamily;
import org.jspecify.annotations.Nullable;

/** A graph as the drawing asks about it. An edge goes by one of its arcs. */
public final class DrawnGraph {
  /** A {@link TreeMarking} with the edges as the drawing names them. */
  public record Marking(
      String message, @Nullable List<Integer> tree, @Nullable Map<Integer, Double> shares) {}

  private final EdgeView view;

  public DrawnGraph(Graph graph) {
    view = EdgeView.of(graph);
  }

  /**
   * What stands for a record in the drawing: nothing for a spare one, and one arc for two mates.
   */
  public @Nullable Reference drawn(@Nullable Reference record) {
    if (record == null || record.isVertex()) {
      return record != null && record.number() >= 0 && record.number() < view.n() ? record : null;
    }
    int edge = view.edgeOf(record.number());
    return edge == Graph.NONE ? null : Reference.arc(view.arc(edge));
  }

  /** What to draw while the cursor is on some record, or on none. */
  public Drawing drawing(@Nullable Reference cursor, Drawing.Wishes wishes) {
    return Drawing.of(view, drawn(cursor), wishes);
  }

  public DrawnLayout layout(DrawnLayout.Order order, Progress progress) {
    return DrawnLayout.of(view, order, progress);
  }

  /** The tooltip for a record such as "V3". */
  public Tooltip about(String label) {
    Reference drawn = drawn(Reference.parse(label));
    if (drawn == null) {
      throw new GraphBaseException("The graph has no vertex or edge " + Words.shown(label) + ".");
    }
    return drawn.isVertex()
        ? Tooltip.ofVertex(view, (int) drawn.number())
        : Tooltip.ofEdge(view, view.edgeOf(drawn.number()));
  }

  public Figure figure(FigureOrder order) {
    return order.figureOf(view);
  }

  /** The changes from tree to tree, after the first {@code skipped}. */
  public TreeSteps trees(long skipped, Progress progress) {
    return TreeSteps.of(view, skipped, progress);
  }

  /** Marks a tree or the edges' shares. Only a directed graph needs a root. */
  public Marking marking(
      TreeMarking.Kind kind, long seed, @Nullable String root, Progress progress) {
    Graph graph = view.graph();
    TreeFamily family = SpanningTrees.of(graph).watchedBy(progress);
    family =
        root == null || !graph.isDirected()
            ? family
            : family.from(VertexNames.referenceFirst(graph, root));
    TreeMarking marking = TreeMarking.of(graph, family, kind, seed);
    List<Edge> tree = marking.tree();
    Map<Edge, Double> shares = marking.shares();
    return new Marking(
        marking.message(),
        tree == null ? null : view.drawnArcs(tree),
        shares == null ? null : view.byDrawnArc(shares));
  }
}
