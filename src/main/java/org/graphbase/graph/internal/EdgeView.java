package org.graphbase.graph.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graphbase.graph.Edge;
import org.graphbase.graph.Graph;
import org.graphbase.graph.links.Direction;
import org.graphbase.graph.links.Mates;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.internal.Words;

/**
 * A graph as lines between points, which are numbered from 0 in the order of the arc records. In a
 * graph that is {@linkplain Direction directed} each arc is an edge. Otherwise an arc and its mate
 * share one, which goes by the arc that leaves the lower-numbered vertex.
 */
public final class EdgeView {
  private final Graph graph;
  private final Topology topology;
  private final boolean directed;
  private final int[] sources;
  private final int[] mates;
  private final int[] arcs;

  /**
   * Where each vertex's edges begin in {@code incident}. They end where the next vertex's begin.
   */
  private final int[] starts;

  private final int[] incident;
  private final int[] components;
  private final int componentCount;

  private EdgeView(Graph graph) {
    this.graph = graph;
    topology = Topology.of(graph);
    directed = Direction.isDirected(graph.id(), topology);
    sources = topology.sources();
    mates = directed ? new int[0] : Mates.ofAll(graph, graph::length);
    arcs = new int[topology.arcCount() / (directed ? 1 : 2)];
    starts = new int[topology.n() + 1];
    for (int arc = 0, edge = 0; arc < sources.length; arc++) {
      if (sources[arc] != Graph.NONE && standsForEdge(arc)) {
        arcs[edge++] = arc;
        starts[sources[arc]]++;
        starts[graph.tip(arc)]++;
      }
    }
    for (int vertex = 0; vertex < n(); vertex++) {
      starts[vertex + 1] += starts[vertex];
    }
    incident = new int[2 * arcs.length];
    for (int edge = arcs.length - 1; edge >= 0; edge--) {
      incident[--starts[from(edge)]] = edge;
      incident[--starts[to(edge)]] = edge;
    }
    components = topology.componentNumbers();
    componentCount = Arrays.stream(components).max().orElse(-1) + 1;
  }

  /**
   * Follows the lists of a graph.
   *
   * @throws org.graphbase.support.GraphBaseException naming the record, if they are not sound
   */
  public static EdgeView of(Graph graph) {
    return new EdgeView(graph);
  }

  public Graph graph() {
    return graph;
  }

  public boolean directed() {
    return directed;
  }

  public int n() {
    return topology.n();
  }

  /** The number of edges. */
  public int size() {
    return arcs.length;
  }

  /** The number of edges whose two ends are one vertex. */
  public int loops() {
    int loops = 0;
    for (int edge = 0; edge < size(); edge++) {
      loops += from(edge) == to(edge) ? 1 : 0;
    }
    return loops;
  }

  /** Such as "15 vertices, 225 arcs". */
  public String summary() {
    return Words.count(n(), "vertex", "vertices")
        + ", "
        + Words.count(size(), directed ? "arc" : "edge");
  }

  /** The record of the arc that leads from {@link #from} to {@link #to}. */
  public int arc(int edge) {
    return arcs[edge];
  }

  public int from(int edge) {
    return sources[arcs[edge]];
  }

  public int to(int edge) {
    return graph.tip(arcs[edge]);
  }

  public int otherEnd(int edge, int vertex) {
    return from(edge) == vertex ? to(edge) : from(edge);
  }

  /** The length; or, as "21/14", those of the arc and of its mate, if they differ. */
  public String lengthText(int edge) {
    long length = graph.length(arcs[edge]);
    long back = directed ? length : graph.length(mates[arcs[edge]]);
    return length == back ? Long.toString(length) : length + "/" + back;
  }

  /** The edge that shows an arc record, or NONE if there is no such record in any list. */
  public int edgeOf(long record) {
    if (record < 0 || record >= sources.length || sources[(int) record] == Graph.NONE) {
      return Graph.NONE;
    }
    int arc = (int) record;
    return Arrays.binarySearch(arcs, standsForEdge(arc) ? arc : mates[arc]);
  }

  /** The edges into and out of a vertex. A self-loop comes twice. */
  public int[] edgesAt(int vertex) {
    return Arrays.copyOfRange(incident, starts[vertex], starts[vertex + 1]);
  }

  /** How many ends of edges a vertex has; if the graph is directed, in and out together. */
  public int degree(int vertex) {
    return starts[vertex + 1] - starts[vertex];
  }

  public int outDegree(int vertex) {
    return topology.degree(vertex);
  }

  public int inDegree(int vertex) {
    return directed ? degree(vertex) - outDegree(vertex) : degree(vertex);
  }

  /** The number of a vertex's component, from 0 in the order of their first vertices. */
  public int component(int vertex) {
    return components[vertex];
  }

  /** The number of components, with the direction of arcs ignored. */
  public int components() {
    return componentCount;
  }

  private boolean standsForEdge(int arc) {
    return directed
        || (sources[arc] == graph.tip(arc) ? arc < mates[arc] : sources[arc] < graph.tip(arc));
  }

  /**
   * The arcs by which some edges of {@link Graph#edges} are drawn. Two arrows may show one edge.
   */
  public List<Integer> drawnArcs(List<Edge> edges) {
    return edges.stream()
        .flatMap(
            edge ->
                graph.isDirected()
                    ? Stream.of(edge.arc())
                    : Stream.of(edge.arc(), graph.mate(edge.arc())))
        .map(this::edgeOf)
        .filter(edge -> edge != Graph.NONE)
        .distinct()
        .map(this::arc)
        .toList();
  }

  /** Values of edges, by the arcs that they are drawn as. */
  public <T> Map<Integer, T> byDrawnArc(Map<Edge, T> values) {
    Map<Integer, T> byArc = new TreeMap<>();
    values.forEach((edge, value) -> drawnArcs(List.of(edge)).forEach(arc -> byArc.put(arc, value)));
    return byArc;
  }
}
