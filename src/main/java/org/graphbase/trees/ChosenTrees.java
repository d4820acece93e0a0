package org.graphbase.trees;

import java.util.function.Function;
import java.util.stream.Stream;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.support.Progress;
import org.graphbase.trees.choose.EdgeNumbers;
import org.graphbase.trees.choose.MinimumTree;
import org.graphbase.trees.choose.RandomTrees;
import org.graphbase.trees.pieces.Network;

/**
 * The minimum tree or the random trees of a {@link TreeFamily}, with the numbers of their edges.
 */
@Internal
public final class ChosenTrees {
  private final Network network;
  private final EdgeNumbers legend;
  private final Function<EdgeNumbers, Stream<int[]>> numbers;
  private final String kind;

  private ChosenTrees(Network network, String kind, Function<EdgeNumbers, Stream<int[]>> numbers) {
    this.network = network;
    this.kind = kind;
    this.numbers = numbers;
    legend = new EdgeNumbers(network);
  }

  static ChosenTrees minimum(Network network) {
    return new ChosenTrees(
        network, "a minimum", legend -> Stream.of(MinimumTree.of(network.graph(), legend)));
  }

  static ChosenTrees random(Network network, long seed, Progress progress) {
    return new ChosenTrees(
        network,
        "a random",
        legend -> {
          RandomTrees trees = new RandomTrees(network, seed, progress);
          return Stream.iterate(trees.next(), last -> trees.next()).map(legend::numbersOf);
        });
  }

  /** The trees; none if {@link TreeReport#whyNone} gives a reason. */
  public Stream<SpanningTree> stream() {
    return network.whyNone() != null
        ? Stream.empty()
        : numbers.apply(legend).map(tree -> new SpanningTree(network, legend, tree, kind));
  }

  /** The first tree. If there is none, the refusal says why. */
  public SpanningTree first() {
    return stream()
        .findFirst()
        .orElseThrow(
            () -> new GraphBaseException("There is no spanning tree. " + network.whyNone()));
  }

  /** What these are trees of. */
  public TreeReport report() {
    return new TreeReport(network, Progress.NONE);
  }

  /** The number of edges, or of arcs, that the trees are chosen from. They count from 1. */
  public int edges() {
    return legend.count();
  }

  public int from(int edge) {
    return legend.from(edge);
  }

  public int to(int edge) {
    return legend.to(edge);
  }
}
