package org.graphbase.trees;

import java.util.function.Consumer;
import org.graphbase.support.Internal;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Reference;
import org.graphbase.trees.count.EdgeCounts;
import org.graphbase.trees.count.EdgeEstimates;
import org.graphbase.trees.count.EdgeTable;
import org.graphbase.trees.count.TreeCounter;
import org.graphbase.trees.pieces.Asymmetry;
import org.graphbase.trees.pieces.Network;
import org.jspecify.annotations.Nullable;

/**
 * The answers about a {@link TreeFamily} as text. A count of a million digits is printed far sooner
 * from its factors than from a {@code BigInteger}.
 */
@Internal
public final class TreeReport {
  /** One edge, with the number of trees that contain it. */
  public record EdgeRow(int from, int to, String trees, boolean isBridge) {}

  private final Network network;
  private final Progress progress;

  TreeReport(Network network, Progress progress) {
    this.network = network;
    this.progress = progress;
  }

  public TreeReport watchedBy(Progress watcher) {
    return new TreeReport(network, watcher);
  }

  /** Every digit of the count, or with {@code estimate} only the leading ones that are sure. */
  public String count(boolean estimate) {
    return estimate
        ? TreeCounter.estimate(network, progress).toString()
        : TreeCounter.count(network, progress).digits();
  }

  /** Hands over the {@link #count}, and then each edge but the self-loops. */
  public void countByEdge(boolean estimate, Consumer<String> total, Consumer<EdgeRow> rows) {
    EdgeTable table =
        estimate ? new EdgeEstimates(network, progress) : new EdgeCounts(network, progress);
    total.accept(table.totalText());
    table.forEach(
        (from, to, slot) ->
            rows.accept(new EdgeRow(from, to, table.text(from, slot), table.isBridge(from, slot))));
  }

  /** See {@link TreeFamily#whyNone}; null if there is a tree. */
  public @Nullable String whyNone() {
    return network.whyNone();
  }

  /** Whether there is no tree for want of connection alone, so that there are forests. */
  public boolean lacksConnection() {
    return network.lacksConnection();
  }

  /** A sentence that says why the trees are forests; null if they are trees. */
  public @Nullable String whyForests() {
    int components = network.options().forest() ? network.wholePieces().components() : 1;
    return components < 2
        ? null
        : "The graph is not connected, so this is a forest, with a tree in each of its "
            + Words.count(components, "component")
            + ".";
  }

  public boolean isOfForests() {
    return network.options().forest();
  }

  public boolean isWeighted() {
    return network.options().weighted();
  }

  /** The root, or null if the trees have no direction. */
  public @Nullable Reference root() {
    return network.isDirected() ? Reference.vertex(network.options().root()) : null;
  }

  /** Words such as " from V3 (sea)", or none if the trees have no direction. */
  public String fromRoot() {
    return network.isDirected()
        ? " from " + Asymmetry.label(network.graph(), network.options().root())
        : "";
  }
}
