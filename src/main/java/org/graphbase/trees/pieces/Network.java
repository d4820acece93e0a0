package org.graphbase.trees.pieces;

import static org.graphbase.trees.pieces.Asymmetry.label;

import org.graphbase.graph.Graph;
import org.graphbase.graph.links.Direction;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Reference;
import org.jspecify.annotations.Nullable;

/** A graph as a question about its trees sees it: checked, weighted, and split into pieces. */
public final class Network {

  private final Graph graph;
  private final TreeOptions options;
  private final Topology topology;
  private final boolean directed;
  private final Pieces whole;
  private final Pieces pieces;

  /**
   * Checks the graph against the question.
   *
   * @throws RootNeededException if arcs or weights have a direction, and there is no root
   * @throws GraphBaseException if an arc list is unsound, a weight is negative, or forests are
   *     wanted where there is a direction
   */
  public Network(Graph graph, TreeOptions options) {
    this.graph = graph;
    this.options = options;
    Heap.require(
        (options.weighted() ? 2 : 1) * (40.0 * graph.vertexRecords() + 9.0 * graph.arcRecords()));
    topology = Topology.of(graph);
    long[] weights = options.weighted() ? weights(graph, topology) : null;
    directed = hasDirection(graph, topology, options);
    pieces = new Pieces(topology, weights, directed, options.root());
    whole =
        weights != null && hasZero(weights)
            ? new Pieces(topology, null, directed, options.root())
            : pieces;
  }

  public Graph graph() {
    return graph;
  }

  public TreeOptions options() {
    return options;
  }

  public Topology topology() {
    return topology;
  }

  /** Whether the trees consist of arcs that lead away from the root, and not of edges. */
  public boolean isDirected() {
    return directed;
  }

  /** The pieces, without the arcs of weight 0. */
  public Pieces pieces() {
    return pieces;
  }

  /** The pieces, with all arcs. */
  public Pieces wholePieces() {
    return whole;
  }

  /** Whether the graph has no tree only because it is not connected, so that it has forests. */
  public boolean lacksConnection() {
    return !directed && !options.forest() && whole.components() > 1;
  }

  /** A sentence that says why there is no tree, or none of any weight; null if there is one. */
  public @Nullable String whyNone() {
    if (topology.n() == 0) {
      return options.forest() ? null : "The graph has no vertices.";
    } else if (lacksConnection()) {
      return "The graph is not connected: it has "
          + Words.count(whole.components(), "component")
          + ".";
    } else if (directed && whole.unreached() > 0) {
      return unreachable();
    }
    return pieces.unreached() == whole.unreached()
        ? null
        : "Every "
            + (options.forest() ? "forest" : "tree")
            + " has an "
            + (directed ? "arc" : "edge")
            + " of length 0.";
  }

  private String unreachable() {
    int example = 0;
    while (example == options.root() || whole.pieceOf(example) != Graph.NONE) {
      example++;
    }
    int others = whole.unreached() - 1;
    return "No path leads from "
        + label(graph, options.root())
        + " to "
        + label(graph, example)
        + (others == 0 ? "" : ", nor to " + Words.count(others, "other vertex", "other vertices"))
        + ".";
  }

  private static boolean hasDirection(Graph graph, Topology topology, TreeOptions options) {
    boolean oneWay = Direction.byArcs(topology);
    if (oneWay && options.root() != Graph.NONE && !options.forest()) {
      return true;
    }
    String why =
        oneWay
            ? Asymmetry.whyDirected(graph, topology)
            : options.weighted() ? Asymmetry.twoLengths(graph, topology) : null;
    if (why != null && options.forest()) {
      throw new GraphBaseException(
          why + " Forests are defined only where nothing has a direction.");
    } else if (why != null && options.root() == Graph.NONE) {
      throw new RootNeededException(why);
    }
    return why != null;
  }

  /** The length of the arc in each slot. A self-loop is in no tree, so its length is left out. */
  private static long[] weights(Graph graph, Topology topology) {
    long[] weights = new long[topology.arcCount()];
    for (int from = 0; from < topology.n(); from++) {
      for (int slot = topology.start(from); slot < topology.start(from + 1); slot++) {
        weights[slot] = topology.tip(slot) == from ? 1 : graph.length(topology.arc(slot));
        if (weights[slot] < 0) {
          throw new GraphBaseException(
              Reference.arc(topology.arc(slot))
                  + ", from "
                  + label(graph, from)
                  + " to "
                  + label(graph, topology.tip(slot))
                  + ", has the length "
                  + weights[slot]
                  + ". A negative length cannot be a weight.");
        }
      }
    }
    return weights;
  }

  private static boolean hasZero(long[] weights) {
    for (long weight : weights) {
      if (weight == 0) {
        return true;
      }
    }
    return false;
  }
}
