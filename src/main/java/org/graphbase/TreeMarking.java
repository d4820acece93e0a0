package org.graphbase;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.draw.Figure;
import org.graphbase.graph.Edge;
import org.graphbase.graph.Graph;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.trees.ChosenTrees;
import org.graphbase.trees.EstimatesByEdge;
import org.graphbase.trees.SpanningTree;
import org.graphbase.trees.TreeFamily;
import org.graphbase.trees.TreeReport;
import org.jspecify.annotations.Nullable;

/**
 * What a drawing marks: one spanning tree, or the share of all trees that hold each edge. In a
 * graph that is not connected, these are forests, and the message says so.
 */
@Internal
public record TreeMarking(
    String message, @Nullable List<Edge> tree, @Nullable Map<Edge, Double> shares) {
  /** What can be marked. */
  public enum Kind {
    RANDOM,
    MINIMUM,
    SHARES
  }

  /** Shares are rounded to the digits that are sure, so that a bridge's is exactly 1. */
  private static final double PARTS = 1e6;

  public static TreeMarking of(Graph graph, TreeFamily family, Kind kind, long seed) {
    return switch (kind) {
      case RANDOM ->
          ofTree(family.chooseRandom(seed), "A random", ", with seed " + seed + " and length ");
      case MINIMUM -> ofTree(family.chooseMinimum(), "A shortest", ", of total length ");
      case SHARES -> ofShares(graph, family.report().lacksConnection() ? family.forests() : family);
    };
  }

  public Figure applyTo(Figure figure) {
    return shares != null ? figure.shading(shares) : figure.marking(requireNonNull(tree));
  }

  private static TreeMarking ofTree(ChosenTrees trees, String name, String beforeLength) {
    SpanningTree tree = trees.first();
    return new TreeMarking(
        opening(trees.report())
            + name
            + (trees.report().isOfForests() ? " forest" : " tree")
            + trees.report().fromRoot()
            + beforeLength
            + tree.length(),
        tree.edges(),
        null);
  }

  private static TreeMarking ofShares(Graph graph, TreeFamily family) {
    TreeReport report = family.report();
    if (report.whyNone() != null) {
      throw new GraphBaseException("There is no spanning tree. " + report.whyNone());
    }
    EstimatesByEdge estimates = family.estimateByEdge();
    Map<Edge, Double> shares = new LinkedHashMap<>();
    graph
        .edges()
        .forEach(edge -> shares.put(edge, Math.rint(PARTS * estimates.share(edge)) / PARTS));
    return new TreeMarking(
        opening(report)
            + "The stronger an edge, the more of the trees"
            + report.fromRoot()
            + " hold it",
        null,
        shares);
  }

  private static String opening(TreeReport report) {
    return report.whyForests() == null ? "" : report.whyForests() + " ";
  }
}
