package org.graphbase.draw;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graphbase.graph.Edge;
import org.graphbase.graph.Graph;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.graph.internal.VertexNames;
import org.graphbase.graph.links.Reference;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Words;
import org.graphbase.trees.EstimatesByEdge;
import org.graphbase.trees.SpanningTree;
import org.graphbase.trees.SpanningTrees;
import org.graphbase.trees.TreeFamily;
import org.jspecify.annotations.Nullable;

/**
 * One spanning tree, or the share of all trees that hold each edge. An edge goes by its arc in the
 * {@link EdgeView}. An undirected graph gets a tree in every component.
 */
public record TreeMarking(
    String message, @Nullable List<Integer> tree, @Nullable Map<Integer, Double> shares) {

  /** Shares are rounded to the digits that are sure, so that a bridge's is exactly 1. */
  private static final double PARTS = 1e6;

  public static TreeMarking of(
      EdgeView view, String kind, long seed, @Nullable String root, Progress progress) {
    Graph graph = view.graph();
    TreeFamily family = SpanningTrees.of(graph).watchedBy(progress);
    String which = "";
    if (view.n() == 0) {
      throw new GraphBaseException("There is no spanning tree: the graph has no vertices.");
    } else if (!graph.isDirected() && view.components() > 1) {
      family = family.forests();
      which = " in each of " + Words.count(view.components(), "component");
    } else if (graph.isDirected() && !kind.equals("minimum")) {
      if (root == null) {
        throw new GraphBaseException("The graph is directed. Choose the root of its trees.");
      }
      int vertex = VertexNames.referenceFirst(graph, root);
      family = family.from(vertex);
      which =
          " from "
              + (graph.name(vertex).isEmpty()
                  ? Reference.vertex(vertex).toString()
                  : Words.shown(graph.name(vertex)));
    }
    GraphBaseException none = new GraphBaseException("There is no spanning tree" + which + ".");
    switch (kind) {
      case "random" -> {
        SpanningTree tree = family.random(seed).findFirst().orElseThrow(() -> none);
        return ofTree(view, tree, "A tree" + which + ", with seed " + seed + " and length ");
      }
      case "minimum" -> {
        SpanningTree tree = family.minimum().orElseThrow(() -> none);
        return ofTree(view, tree, "A shortest tree" + which + ", of total length ");
      }
      case "shares" -> {
        EstimatesByEdge estimates = family.estimateByEdge();
        if (estimates.total().signum() == 0) {
          throw none;
        }
        Map<Integer, Double> shares = new TreeMap<>();
        for (Edge edge : graph.edges()) {
          double share = Math.rint(PARTS * estimates.share(edge)) / PARTS;
          drawnAs(view, edge).forEach(arc -> shares.put(arc, share));
        }
        return new TreeMarking(
            "The stronger an edge, the more of the trees" + which + " hold it", null, shares);
      }
      default -> throw new GraphBaseException("A marking is random, minimum or shares.");
    }
  }

  private static TreeMarking ofTree(EdgeView view, SpanningTree tree, String beforeLength) {
    List<Integer> arcs = tree.edges().stream().flatMap(edge -> drawnAs(view, edge)).toList();
    return new TreeMarking(beforeLength + tree.length(), arcs, null);
  }

  /** Trees go by the arcs alone. Where those pair up but are drawn as arrows, an edge is two. */
  private static Stream<Integer> drawnAs(EdgeView view, Edge edge) {
    Graph graph = view.graph();
    return (graph.isDirected()
            ? Stream.of(edge.arc())
            : Stream.of(edge.arc(), graph.mate(edge.arc())))
        .map(view::edgeOf)
        .filter(one -> one != Graph.NONE)
        .distinct()
        .map(view::arc);
  }

  public void applyTo(Figure figure) {
    if (tree != null) {
      figure.marking(tree);
    } else if (shares != null) {
      figure.shading(shares);
    }
  }
}
