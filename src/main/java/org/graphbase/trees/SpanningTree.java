package org.graphbase.trees;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.graphbase.graph.Edge;
import org.graphbase.graph.Graph;
import org.graphbase.support.Internal;
import org.graphbase.text.Reference;
import org.graphbase.trees.choose.EdgeNumbers;
import org.graphbase.trees.choose.TreeGraph;
import org.graphbase.trees.pieces.Network;
import org.jspecify.annotations.Nullable;

/** One spanning tree of a graph, or one in each of its components. */
public final class SpanningTree {
  private final Network network;
  private final EdgeNumbers legend;
  private final int[] numbers;
  private final String kind;

  /**
   * Creates the tree with the given edge numbers. The kind, such as "a random", begins the id of
   * its graph.
   */
  SpanningTree(Network network, EdgeNumbers legend, int[] numbers, String kind) {
    this.network = network;
    this.legend = legend;
    this.numbers = numbers;
    this.kind = kind;
  }

  /** Its edges, as {@link Graph#edges} gives them; or its arcs, if the trees have a direction. */
  public List<Edge> edges() {
    Graph graph = network.graph();
    List<Edge> edges = new ArrayList<>(numbers.length);
    for (int number : numbers) {
      int from = legend.from(number);
      int to = legend.to(number);
      boolean forward = network.isDirected() || from < to;
      int arc = forward ? legend.arc(number) : graph.mate(legend.arc(number));
      edges.add(new Edge(arc, forward ? from : to, forward ? to : from, graph.length(arc)));
    }
    return Collections.unmodifiableList(edges);
  }

  /** The sum of its lengths. */
  public BigInteger length() {
    return legend.length(network.graph(), numbers);
  }

  /**
   * The tree as a graph, with all the vertices, and with their names, the lengths and the utility
   * fields. A field that pointed to an arc outside the tree is empty.
   */
  public Graph toGraph() {
    Graph graph = network.graph();
    String id = kind + (network.options().forest() ? " forest of " : " tree of ") + graph.id();
    return TreeGraph.of(graph, edges(), network.isDirected(), id);
  }

  /** The numbers of its edges among {@link ChosenTrees#edges}, in increasing order. */
  @Internal
  public int[] numbers() {
    return numbers.clone();
  }

  @Override
  public String toString() {
    return edges().stream()
        .map(edge -> Reference.arc(edge.arc()).toString())
        .collect(Collectors.joining(", ", "{", "}"));
  }

  /** Trees are equal if they have the same edges of equal graphs, however they were chosen. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SpanningTree that
        && Arrays.equals(numbers, that.numbers)
        && network.isDirected() == that.network.isDirected()
        && Objects.equals(network.graph(), that.network.graph());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(numbers);
  }
}
