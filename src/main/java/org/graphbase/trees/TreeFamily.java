package org.graphbase.trees;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphbase.graph.Graph;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.trees.choose.EdgeNumbers;
import org.graphbase.trees.choose.MinimumTree;
import org.graphbase.trees.choose.RandomTrees;
import org.graphbase.trees.count.EdgeCounts;
import org.graphbase.trees.count.EdgeEstimates;
import org.graphbase.trees.count.TreeCounter;
import org.graphbase.trees.pieces.Network;
import org.graphbase.trees.pieces.TreeOptions;

/**
 * The spanning trees of a graph, to be counted or chosen from. It never changes: {@link #from},
 * {@link #weighted}, {@link #forests} and {@link #watchedBy} each give a new one.
 *
 * <pre>{@code
 * BigInteger forests = SpanningTrees.of(graph).forests().count();
 * SpanningTree tree = SpanningTrees.of(graph).weighted().random(42).findFirst().orElseThrow();
 * }</pre>
 *
 * <p>Besides what {@link SpanningTrees} says, a method that counts or chooses throws {@link
 * GraphBaseException} if the trees have a direction and no root, or if a weight is negative.
 */
public final class TreeFamily {
  private final Graph graph;
  private final TreeOptions options;
  private final Progress progress;

  TreeFamily(Graph graph, TreeOptions options, Progress progress) {
    this.graph = graph;
    this.options = options;
    this.progress = progress;
  }

  /**
   * The trees whose arcs all lead away from a root. That matters in a directed graph, and with
   * weights if an edge has two lengths.
   *
   * @throws IndexOutOfBoundsException if the root is not one of the first n vertices
   */
  public TreeFamily from(int root) {
    Objects.checkIndex(root, graph.vertexCount());
    return new TreeFamily(graph, options.withRoot(root), progress);
  }

  /** The same trees, each counted and drawn as the product of its lengths. */
  public TreeFamily weighted() {
    return new TreeFamily(graph, options.withWeights(), progress);
  }

  /** The ways to choose a tree in every component of an undirected graph. */
  public TreeFamily forests() {
    return new TreeFamily(graph, options.withForests(), progress);
  }

  /** The same trees, with the work on them watched and perhaps cancelled. */
  public TreeFamily watchedBy(Progress watcher) {
    return new TreeFamily(graph, options, watcher);
  }

  /** Their exact number, or the exact sum of their weights. */
  public BigInteger count() {
    return TreeCounter.count(network(), progress).value();
  }

  /** How many of them contain each edge. */
  public CountsByEdge countByEdge() {
    return new CountsByEdge(new EdgeCounts(network(), progress));
  }

  /**
   * The {@link #count}, far sooner, rounded to the digits that are sure. There are at least six,
   * and the last of just six may be off by one.
   */
  public BigDecimal estimate() {
    return TreeCounter.estimate(network(), progress).value();
  }

  /** As {@link #countByEdge}, with the digits of an {@link #estimate}. */
  public EstimatesByEdge estimateByEdge() {
    return new EstimatesByEdge(EdgeEstimates.sure(network(), progress));
  }

  /**
   * Random trees without end, or none if there is none. They come from Wilson's algorithm on the
   * numbers of GB_FLIP, so a seed gives the same trees on every machine.
   */
  public Stream<SpanningTree> random(long seed) {
    Network network = network();
    if (network.whyNone() != null) {
      return Stream.empty();
    }
    EdgeNumbers legend = new EdgeNumbers(network);
    RandomTrees trees = new RandomTrees(network, seed, progress);
    return Stream.iterate(trees.next(), last -> trees.next())
        .map(slots -> new SpanningTree(network, legend, legend.numbersOf(slots), "a random"));
  }

  /**
   * A tree with the least sum of lengths, which may be negative; none if there is no tree. Roots
   * and weights play no part.
   *
   * @throws GraphBaseException if the graph is directed, or an edge has two lengths
   */
  public Optional<SpanningTree> minimum() {
    Network network = MinimumTree.network(graph, options.forest());
    if (network.whyNone() != null) {
      return Optional.empty();
    }
    EdgeNumbers legend = new EdgeNumbers(network);
    return Optional.of(
        new SpanningTree(network, legend, MinimumTree.of(graph, legend), "a minimum"));
  }

  private Network network() {
    return new Network(graph, options);
  }
}
