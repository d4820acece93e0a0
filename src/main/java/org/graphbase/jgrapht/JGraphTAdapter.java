package org.graphbase.jgrapht;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.graphbase.graph.Edge;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Reference;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.WeightedPseudograph;

/**
 * Copies graphs to and from JGraphT, in linear time.
 *
 * <pre>{@code
 * var roads = JGraphTAdapter.toJGraphT(graph);
 * var path = DijkstraShortestPath.findPathBetween(roads, graph.vertex("a"), graph.vertex("b"));
 * }</pre>
 */
public final class JGraphTAdapter {
  /** A double holds every integer up to this size. */
  private static final long MAX_EXACT = 1L << 53;

  private JGraphTAdapter() {}

  /**
   * A weighted copy that allows self-loops and parallel edges. Its vertices are the numbers 0 to n
   * - 1 and its weights are the lengths; names and utility fields are looked up in the original.
   *
   * <p>The copy is undirected if the arcs pair off into edges of one length each, and its edges are
   * then {@link Graph#edges}. Otherwise it is directed, with an edge for each arc.
   *
   * @throws GraphBaseException if an arc list is unsound, or a length is beyond 2^53 and so might
   *     be rounded
   */
  public static org.jgrapht.Graph<Integer, Edge> toJGraphT(Graph graph) {
    boolean undirected = graph.hasSymmetricLengths();
    org.jgrapht.Graph<Integer, Edge> copy =
        undirected
            ? new WeightedPseudograph<>(null, null)
            : new DirectedWeightedPseudograph<>(null, null);
    for (int vertex : graph.vertices()) {
      copy.addVertex(vertex);
    }
    for (Edge edge : undirected ? graph.edges() : arcsOf(graph)) {
      if (edge.length() < -MAX_EXACT || edge.length() > MAX_EXACT) {
        throw new GraphBaseException(
            "The length of "
                + Reference.arc(edge.arc())
                + " is "
                + edge.length()
                + ", but a JGraphT weight is exact only up to 2^53.");
      }
      copy.addEdge(edge.from(), edge.to(), edge);
      copy.setEdgeWeight(edge, (double) edge.length());
    }
    return copy;
  }

  /**
   * A copy whose names are the vertices' {@code toString()}, and whose lengths are the weights: 1
   * in an unweighted graph.
   *
   * @throws GraphBaseException if a weight is not a whole number, and as {@link
   *     #fromJGraphT(org.jgrapht.Graph, Function, ToLongFunction)} does
   */
  public static <V, E> Graph fromJGraphT(org.jgrapht.Graph<V, E> graph) {
    return fromJGraphT(graph, String::valueOf, edge -> wholeWeight(graph, edge));
  }

  /**
   * A copy with the given names and lengths. Vertices and edges keep the order of their sets. An
   * undirected edge becomes two arcs.
   *
   * @throws GraphBaseException if a name has a quote, a line break or a NUL, or if the graph mixes
   *     directed and undirected edges
   */
  public static <V, E> Graph fromJGraphT(
      org.jgrapht.Graph<V, E> graph,
      Function<? super V, String> names,
      ToLongFunction<? super E> lengths) {
    if (graph.getType().isMixed()) {
      throw new GraphBaseException(
          "The graph mixes directed and undirected edges, and does not tell which is which.");
    }
    boolean directed = graph.getType().isDirected();
    GraphBuilder copy = GraphBuilder.withVertices(0);
    copy.setId("imported");
    Map<V, Integer> numbers = new HashMap<>();
    for (V vertex : graph.vertexSet()) {
      numbers.put(vertex, copy.addVertex(names.apply(vertex)));
    }
    for (E edge : graph.edgeSet()) {
      int from = requireNonNull(numbers.get(graph.getEdgeSource(edge)));
      int to = requireNonNull(numbers.get(graph.getEdgeTarget(edge)));
      if (directed) {
        copy.addArc(from, to, lengths.applyAsLong(edge));
      } else {
        copy.addEdge(from, to, lengths.applyAsLong(edge));
      }
    }
    return copy.build();
  }

  private static List<Edge> arcsOf(Graph graph) {
    return IntStream.range(0, graph.arcRecords())
        .filter(arc -> graph.source(arc) != Graph.NONE)
        .mapToObj(arc -> new Edge(arc, graph.source(arc), graph.tip(arc), graph.length(arc)))
        .toList();
  }

  private static <V, E> long wholeWeight(org.jgrapht.Graph<V, E> graph, E edge) {
    double weight = graph.getEdgeWeight(edge);
    if (weight != Math.rint(weight) || Math.abs(weight) >= 0x1p63) {
      throw new GraphBaseException(
          "The edge from "
              + Words.shown(String.valueOf(graph.getEdgeSource(edge)))
              + " to "
              + Words.shown(String.valueOf(graph.getEdgeTarget(edge)))
              + " has the weight "
              + weight
              + ", but a length is a whole number of 64 bits. Pass a function that gives the"
              + " lengths.");
    }
    return (long) weight;
  }
}
