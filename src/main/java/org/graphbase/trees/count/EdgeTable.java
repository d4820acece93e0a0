package org.graphbase.trees.count;

import org.graphbase.graph.Edge;
import org.graphbase.graph.Graph;
import org.graphbase.graph.links.Topology;
import org.graphbase.trees.pieces.Network;
import org.graphbase.trees.pieces.Piece;
import org.graphbase.trees.pieces.Pieces;
import org.jspecify.annotations.Nullable;

/**
 * A number for each edge of a graph, or for each arc of a directed one. Only the numbers within
 * each piece are kept, for a weight of 1, since those for the whole graph can be far longer. An
 * edge is named by the slot of its arc from the lower-numbered end.
 */
public abstract sealed class EdgeTable permits EdgeCounts, EdgeEstimates {
  /** Receives the edges one by one. */
  public interface Visitor {
    void visit(int from, int to, int slot);
  }

  final Network network;
  final Topology graph;
  final Pieces pieces;
  final boolean hasTrees;
  private int @Nullable [] slots;

  EdgeTable(Network network) {
    this.network = network;
    graph = network.topology();
    pieces = network.pieces();
    hasTrees = network.whyNone() == null;
  }

  /** The count of all trees, as it is printed. */
  public abstract String totalText();

  /** The count of the trees that hold an edge, as it is printed. */
  public abstract String text(int from, int slot);

  /** Whether an arc of a directed graph that has trees is in all of them. */
  abstract boolean isInEveryTree(int from, int slot);

  /** Visits every edge but the self-loops, in the order of the list of its lower-numbered end. */
  public void forEach(Visitor visitor) {
    for (int from = 0; from < graph.n(); from++) {
      for (int slot = graph.start(from); slot < graph.start(from + 1); slot++) {
        if (pieces.stands(from, graph.tip(slot))) {
          visitor.visit(from, graph.tip(slot), slot);
        }
      }
    }
  }

  /**
   * The slot of an edge.
   *
   * @throws IllegalArgumentException if it is not one of the graph's
   */
  public synchronized int slotOf(Edge edge) {
    Graph whole = network.graph();
    int arc = edge.arc();
    if (arc < 0
        || arc >= whole.arcRecords()
        || edge.from() == Graph.NONE
        || whole.source(arc) != edge.from()
        || whole.tip(arc) != edge.to()
        || (!network.isDirected() && edge.from() > edge.to())) {
      throw new IllegalArgumentException(edge + " is not an edge of " + whole);
    }
    if (slots == null) {
      slots = graph.slots();
    }
    return slots[arc];
  }

  /**
   * Whether an edge alone joins two parts of the graph; for an arc, whether every tree holds it.
   */
  public boolean isBridge(int from, int slot) {
    if (network.isDirected()) {
      return pieceOf(from, slot) != Graph.NONE && isInEveryTree(from, slot);
    }
    Pieces whole = network.wholePieces();
    int to = graph.tip(slot);
    return from != to && whole.isBridge(whole.pieceOf(whole.entered(from, to)));
  }

  /** The piece in which an edge is chosen, or NONE if no tree can hold it. */
  final int pieceOf(int from, int slot) {
    int to = graph.tip(slot);
    return hasTrees && from != to && pieces.weight(slot) != 0
        ? pieces.pieceOf(pieces.entered(from, to))
        : Graph.NONE;
  }

  /**
   * The size of the table of numbers: a place for each arc, and one for each vertex, which the arcs
   * that enter it from outside share.
   */
  final int places() {
    return graph.arcCount() + graph.n();
  }

  final int placeOf(int from, int slot) {
    int to = graph.tip(slot);
    return pieces.pieceOf(from) == pieces.pieceOf(to)
        ? slot
        : graph.arcCount() + pieces.entered(from, to);
  }

  final int placeOf(int index, Piece piece, int arc) {
    return piece.enters(arc)
        ? graph.arcCount() + pieces.member(index, piece.tips()[arc])
        : piece.slots()[arc];
  }
}
