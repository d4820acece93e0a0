package org.graphbase.trees.count;

import java.util.Arrays;
import org.graphbase.graph.Graph;
import org.graphbase.graph.links.Reference;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** Counts the spanning trees of one graph, and can tell why there are none. */
@Internal
public final class TreeCounter {
  private final Graph graph;
  private final Topology topology;
  private final boolean directed;

  /** Checks the arc lists, and throws {@link GraphBaseException} if they are unsound. */
  public TreeCounter(Graph graph) {
    this.graph = graph;
    Heap.require(40.0 * graph.vertexRecords() + 9.0 * graph.arcRecords());
    topology = Topology.of(graph);
    directed = !topology.isUndirected();
  }

  /** Whether a count needs a root. */
  public boolean isDirected() {
    return directed;
  }

  /**
   * A sentence that names an arc with no reverse, since one such mistake makes a graph directed.
   */
  public String whyDirected() {
    // A vertex with more arcs out than in is quickly found, and one such mistake always makes one.
    int[] surplus = new int[topology.n()];
    for (int slot = 0; slot < topology.arcCount(); slot++) {
      surplus[topology.tip(slot)]--;
    }
    int from = 0;
    while (from < topology.n() && topology.degree(from) + surplus[from] <= 0) {
      from++;
    }
    if (from == topology.n()) {
      return "The graph is directed.";
    }
    Arrays.fill(surplus, 0);
    for (int vertex = 0; vertex < topology.n(); vertex++) {
      for (int slot = topology.start(vertex); slot < topology.start(vertex + 1); slot++) {
        surplus[topology.tip(slot)] += vertex == from ? 1 : 0;
        surplus[vertex] -= topology.tip(slot) == from ? 1 : 0;
      }
    }
    int to = 0;
    while (surplus[to] <= 0) {
      to++;
    }
    return "The graph is directed: an arc from "
        + label(from)
        + " to "
        + label(to)
        + " has no reverse.";
  }

  /** Counts from a root, which in an undirected graph makes no difference and may be NONE. */
  public TreeCount count(int root, Progress progress) {
    Meter meter = new Meter(progress);
    Pieces pieces = split(root, meter);
    String reason = whyNone(pieces, root);

    Primes primes = new Primes();
    BigProduct product =
        reason != null
            ? new BigProduct()
            : pieces.product(
                piece ->
                    Determinant.of(
                        EliminationPlan.mixed(pieces.piece(piece), meter), primes, meter));
    return new TreeCount(product, reason);
  }

  /** Counts the trees that hold each edge, from a root as {@link #count} does. */
  public EdgeCounts countByEdge(int root, Progress progress) {
    Meter meter = new Meter(progress);
    Pieces pieces = split(root, meter);
    return new EdgeCounts(topology, directed, pieces, whyNone(pieces, root), meter);
  }

  private Pieces split(int root, Meter meter) {
    if (directed && root == Graph.NONE) {
      throw new GraphBaseException(whyDirected() + " Its spanning trees need a root.");
    }
    meter.begin("Splitting the graph", 0);
    return new Pieces(topology, directed, root);
  }

  private @Nullable String whyNone(Pieces pieces, int root) {
    if (topology.n() == 0) {
      return "The graph has no vertices.";
    }
    if (pieces.unreached() == 0) {
      return null;
    }
    if (!directed) {
      return "The graph is not connected: it has "
          + Words.count(pieces.components(), "component")
          + ".";
    }
    int example = 0;
    while (example == root || pieces.pieceOf(example) != Graph.NONE) {
      example++;
    }
    int others = pieces.unreached() - 1;
    return "No path leads from "
        + label(root)
        + " to "
        + label(example)
        + (others == 0 ? "" : ", nor to " + Words.count(others, "other vertex", "other vertices"))
        + ".";
  }

  /** A vertex as a message names it. */
  public String label(int vertex) {
    return Reference.vertex(vertex).withName(graph.name(vertex));
  }
}
