package org.graphbase.trees.pieces;

import java.util.Arrays;
import org.graphbase.graph.Graph;
import org.graphbase.graph.links.Topology;
import org.jspecify.annotations.Nullable;

/**
 * Splits a graph into pieces whose choices are independent, so that its count is the product of
 * theirs. In a tree, each vertex but the root has one arc that enters it, and the vertex is a
 * member of the piece in which that arc is chosen.
 *
 * <p>The pieces of a directed graph are its strong components, once the root is taken out. Those of
 * an undirected graph are its blocks, each without its top: its vertex nearest to the root.
 */
public final class Pieces {
  private static final int FINISHED = Integer.MAX_VALUE;

  private final Topology graph;
  private final long @Nullable [] weights;
  private final boolean directed;
  private final int[] pieceOf;
  private final int[] members;
  private final int[] starts;

  /** For each member, its place among the members of its piece. */
  private final int[] places;

  /** For each piece, how many arcs enter it from the top of its block or from other pieces. */
  private final int[] entries;

  private final int[] innerArcs;
  private final int[] tops;

  /** In a directed graph, the slots of the arcs that enter each piece, in linked lists. */
  private final int[] firstEntering;

  private final int[] nextEntering;
  private int count;
  private int searches;

  /**
   * Searches from the root, and in an undirected graph from each further component too.
   *
   * @param weights by slot, or null if all are 1. An arc of weight 0 is left out.
   */
  Pieces(Topology graph, long @Nullable [] weights, boolean directed, int root) {
    this.graph = graph;
    this.weights = weights;
    this.directed = directed;
    int n = graph.n();
    pieceOf = new int[n];
    Arrays.fill(pieceOf, Graph.NONE);
    members = new int[n];
    starts = new int[n + 1];
    places = new int[n];
    tops = new int[n];
    Search search = new Search(n);
    for (int vertex = directed ? root : 0; vertex < (directed ? root + 1 : n); vertex++) {
      if (search.ranks[vertex] == 0) {
        search.from(vertex);
        searches++;
      }
    }
    entries = search.path;
    innerArcs = search.lows;
    firstEntering = search.nextSlots;
    nextEntering = new int[directed ? graph.arcCount() : 0];
    Arrays.fill(firstEntering, Graph.NONE);
    Arrays.fill(entries, 0);
    Arrays.fill(innerArcs, 0);
    for (int vertex = 0; vertex < n; vertex++) {
      countArcsFrom(vertex);
    }
  }

  public int count() {
    return count;
  }

  /** The number of components of an undirected graph. */
  public int components() {
    return searches;
  }

  /** How many vertices no path from the root reaches. */
  public int unreached() {
    return graph.n() - 1 - starts[count];
  }

  /** The piece of a vertex, or NONE for a root and for a vertex that was not reached. */
  public int pieceOf(int vertex) {
    return pieceOf[vertex];
  }

  public int size(int piece) {
    return starts[piece + 1] - starts[piece];
  }

  public int member(int piece, int place) {
    return members[starts[piece] + place];
  }

  /** The end of an arc in whose piece it is chosen: for an edge between pieces, the farther one. */
  public int entered(int from, int to) {
    return directed
            || pieceOf[from] == pieceOf[to]
            || (pieceOf[to] != Graph.NONE && tops[pieceOf[to]] == from)
        ? to
        : from;
  }

  /** Whether a piece is one arc, which every tree needs. */
  public boolean isBridge(int piece) {
    return size(piece) == 1 && entries[piece] == 1;
  }

  /** The count of a bundle of parallel arcs or of a circuit, without weights; otherwise 0. */
  public int plainCount(int piece) {
    int size = size(piece);
    if (weights != null) {
      return 0;
    } else if (size == 1) {
      return entries[piece];
    }
    return !directed && innerArcs[piece] == size - 1 && entries[piece] == 2 ? size + 1 : 0;
  }

  /** A piece with its arcs. An edge from the top of a block has the slot of the arc to the top. */
  public Piece piece(int piece) {
    int arcs = innerArcs[piece] + entries[piece];
    long[] kept = weights == null ? null : new long[arcs];
    Piece result =
        new Piece(directed, size(piece), new int[arcs], new int[arcs], new int[arcs], kept);
    int arc = 0;
    for (int place = 0; place < result.size(); place++) {
      int vertex = member(piece, place);
      for (int slot = graph.start(vertex); slot < graph.start(vertex + 1); slot++) {
        int tip = graph.tip(slot);
        boolean inner = pieceOf[tip] == piece && stands(vertex, tip);
        if ((inner || (!directed && tip == tops[piece])) && counts(slot)) {
          result.sources()[arc] = place;
          result.tips()[arc] = inner ? places[tip] : place;
          result.slots()[arc++] = slot;
        }
      }
    }
    for (int slot = directed ? firstEntering[piece] : Graph.NONE;
        slot != Graph.NONE;
        slot = nextEntering[slot]) {
      result.sources()[arc] = places[graph.tip(slot)];
      result.tips()[arc] = places[graph.tip(slot)];
      result.slots()[arc++] = slot;
    }
    for (arc = 0; weights != null && kept != null && arc < arcs; arc++) {
      kept[arc] = weights[result.slots()[arc]];
    }
    return result;
  }

  /**
   * Whether an arc represents an edge in the count. Self-loops do not, and of an edge's two arcs
   * only the one from its lower end does.
   */
  public boolean stands(int from, int to) {
    return directed ? from != to : from < to;
  }

  /** The weight of the arc in a slot. */
  public long weight(int slot) {
    return weights == null ? 1 : weights[slot];
  }

  private boolean counts(int slot) {
    return weights == null || weights[slot] != 0;
  }

  private void countArcsFrom(int vertex) {
    for (int slot = graph.start(vertex); slot < graph.start(vertex + 1); slot++) {
      int tip = graph.tip(slot);
      int piece = stands(vertex, tip) && counts(slot) ? pieceOf[entered(vertex, tip)] : Graph.NONE;
      if (piece == Graph.NONE) {
        continue;
      }
      if (pieceOf[tip] == pieceOf[vertex]) {
        innerArcs[piece]++;
      } else {
        entries[piece]++;
        if (directed) {
          nextEntering[slot] = firstEntering[piece];
          firstEntering[piece] = slot;
        }
      }
    }
  }

  /** Tarjan's depth-first search, with its own stack because a path may have millions of steps. */
  private final class Search {
    final int[] ranks;
    final int[] path;

    /** By depth: the least rank seen from the subtree so far, and the next slot to look at. */
    final int[] lows;

    final int[] nextSlots;

    /**
     * How many vertices wait for their piece. They are stacked in {@code members}, from its end.
     */
    int waiting;

    int rank;

    Search(int n) {
      ranks = new int[n];
      path = new int[n];
      lows = new int[n];
      nextSlots = new int[n];
      waiting = n;
    }

    void from(int root) {
      ranks[root] = directed ? FINISHED : ++rank;
      path[0] = root;
      nextSlots[0] = graph.start(root);
      for (int depth = 0; depth >= 0; ) {
        depth = step(depth);
      }
    }

    /** Goes down to a new vertex or back up, and returns the new depth. */
    private int step(int depth) {
      int vertex = path[depth];
      for (int slot = nextSlots[depth]; slot < graph.start(vertex + 1); slot++) {
        int tip = graph.tip(slot);
        if (!counts(slot)) {
          continue;
        }
        if (ranks[tip] == 0) {
          nextSlots[depth] = slot + 1;
          path[depth + 1] = tip;
          nextSlots[depth + 1] = graph.start(tip);
          ranks[tip] = ++rank;
          lows[depth + 1] = rank;
          members[--waiting] = tip;
          return depth + 1;
        }
        lows[depth] = Math.min(lows[depth], ranks[tip]);
      }
      if (depth > 0) {
        int parent = path[depth - 1];
        if (lows[depth] >= ranks[directed ? vertex : parent]) {
          closePiece(vertex, parent);
        }
        lows[depth - 1] = Math.min(lows[depth - 1], lows[depth]);
      }
      return depth - 1;
    }

    private void closePiece(int first, int top) {
      int end = starts[count];
      int member;
      do {
        member = members[waiting++];
        pieceOf[member] = count;
        places[member] = end - starts[count];
        members[end++] = member;
        if (directed) {
          ranks[member] = FINISHED;
        }
      } while (member != first);
      tops[count] = top;
      starts[++count] = end;
    }
  }
}
