package org.graphbase.trees;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.graphbase.graph.Graph;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Lazy;
import org.graphbase.trees.choose.MinimumTree;
import org.graphbase.trees.count.EdgeCounts;
import org.graphbase.trees.count.EdgeEstimates;
import org.graphbase.trees.count.TreeCounter;
import org.graphbase.trees.pieces.Network;
import org.graphbase.trees.pieces.TreeOptions;
import org.jspecify.annotations.Nullable;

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
  private final Lazy<Network> network;

  TreeFamily(Graph graph, TreeOptions options, Progress progress) {
    this.graph = graph;
    this.options = options;
    this.progress = progress;
    network = new Lazy<>(() -> new Network(graph, options));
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
    return new CountsByEdge(this, new EdgeCounts(network(), progress));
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
    return new EstimatesByEdge(this, new EdgeEstimates(network(), progress));
  }

  /**
   * Random trees without end, or none if there is none. They come from Wilson's algorithm on the
   * numbers of GB_FLIP, so a seed gives the same trees on every machine. As in the C library, only
   * the lowest 31 bits of the seed count.
   */
  public Stream<SpanningTree> random(long seed) {
    return ChosenTrees.random(network(), seed, progress).stream();
  }

  /**
   * A tree with the least sum of lengths, which may be negative; none if there is no tree. Roots
   * and weights play no part.
   *
   * @throws GraphBaseException if the graph is directed, or an edge has two lengths
   */
  public Optional<SpanningTree> minimum() {
    return ChosenTrees.minimum(MinimumTree.network(graph, options.forest())).stream().findFirst();
  }

  /** A sentence that says why there is no tree, or none of any weight; empty if there is one. */
  public Optional<String> whyNone() {
    return Optional.ofNullable(network().whyNone());
  }

  /** These trees, with answers as text, for a command to print. */
  @Internal
  public TreeReport report() {
    return new TreeReport(network(), progress);
  }

  /** The minimum tree that a command shows; of a graph that is not connected, a forest. */
  @Internal
  public ChosenTrees chooseMinimum() {
    return ChosenTrees.minimum(orForests(MinimumTree.network(graph, options.forest())));
  }

  /**
   * The random trees that a command shows; of a graph that is not connected, forests.
   *
   * @throws GraphBaseException unless the seed passes {@link #checkedSeed}
   */
  @Internal
  public ChosenTrees chooseRandom(long seed) {
    return ChosenTrees.random(orForests(network()), checkedSeed(seed), progress);
  }

  /** A seed that a user gave. One that GB_FLIP would take for another is refused. */
  @Internal
  public static long checkedSeed(long seed) {
    if (seed < 0 || seed > Integer.MAX_VALUE) {
      throw new GraphBaseException(
          "A seed must be at least 0 and below 2^31, since GB_FLIP uses no more bits.");
    }
    return seed;
  }

  /** A seed for a user who gave none. */
  @Internal
  public static long anySeed() {
    return new Random().nextInt(Integer.MAX_VALUE);
  }

  private Network orForests(Network trees) {
    return trees.lacksConnection() ? new Network(graph, trees.options().withForests()) : trees;
  }

  private Network network() {
    return network.get();
  }

  /** Families are equal if their graphs, roots, weights and forests are. Watchers play no part. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TreeFamily that
        && Objects.equals(graph, that.graph)
        && options.equals(that.options);
  }

  @Override
  public int hashCode() {
    return Objects.hash(graph, options);
  }
}
