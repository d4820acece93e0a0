package org.graphbase.trees.count;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.graphbase.graph.Graph;
import org.graphbase.graph.links.Topology;

/**
 * Splits a graph into pieces whose choices are independent, so that its count is the product of
 * theirs. In a tree, each vertex but the root has one arc that enters it, and the vertex is a
 * member of the piece in which that arc is chosen.
 *
 * <p>The pieces of a directed graph are its strong components, once the root is taken out. Those of
 * an undirected graph are its blocks, each without its top: its vertex nearest to the root.
 */
final class Pieces {
  private static final int FINISHED = Integer.MAX_VALUE;

  private final Topology graph;
  private final boolean directed;
  private final int[] pieceOf;
  private final int[] members;
  private final int[] starts;

  /** For each member, its place among the members of its piece. */
  private final int[] places;

  /** For each member, how many arcs enter it from the top of its block or from another piece. */
  private final int[] entries;

  private final int[] innerArcs;
  private final int[] tops;
  private int count;
  private int searches;

  /** Searches from the root, and in an undirected graph from each further component too. */
  Pieces(Topology graph, boolean directed, int root) {
    this.graph = graph;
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
    Arrays.fill(entries, 0);
    Arrays.fill(innerArcs, 0);
    for (int vertex = 0; vertex < n; vertex++) {
      countArcsFrom(vertex);
    }
  }

  int count() {
    return count;
  }

  /** The number of components of an undirected graph. */
  int components() {
    return searches;
  }

  /** How many vertices no path from the root reaches. */
  int unreached() {
    return graph.n() - 1 - starts[count];
  }

  /** The piece of a vertex, or NONE for a root and for a vertex that was not reached. */
  int pieceOf(int vertex) {
    return pieceOf[vertex];
  }

  int size(int piece) {
    return starts[piece + 1] - starts[piece];
  }

  int member(int piece, int place) {
    return members[starts[piece] + place];
  }

  /** For an arc between pieces, the end that is farther from the root in any tree that holds it. */
  int entered(int from, int to) {
    return directed || (pieceOf[to] != Graph.NONE && tops[pieceOf[to]] == from) ? to : from;
  }

  /** The count of a bundle of parallel arcs or of a circuit, and 0 for any other piece. */
  int plainCount(int piece) {
    int size = size(piece);
    if (size == 1) {
      return entries[member(piece, 0)];
    }
    if (directed || innerArcs[piece] != size - 1) {
      return 0;
    }
    long fromTop = 0;
    for (int place = 0; place < size; place++) {
      fromTop += entries[member(piece, place)];
    }
    return fromTop == 2 ? size + 1 : 0;
  }

  /** The product of all the pieces' counts, given a way to count one that is not plain. */
  BigProduct product(IntFunction<BigInteger> counter) {
    BigProduct product = new BigProduct();
    for (int piece = 0; piece < count; piece++) {
      int plain = plainCount(piece);
      if (plain > 0) {
        product.multiply(plain);
      } else {
        product.multiply(counter.apply(piece));
      }
    }
    return product;
  }

  Piece piece(int piece) {
    int size = size(piece);
    int arcs = innerArcs[piece];
    Piece result = new Piece(directed, new int[size], new int[arcs], new int[arcs], new int[arcs]);
    int arc = 0;
    for (int place = 0; place < size; place++) {
      int vertex = member(piece, place);
      result.entries()[place] = entries[vertex];
      for (int slot = graph.start(vertex); slot < graph.start(vertex + 1); slot++) {
        int tip = graph.tip(slot);
        if (pieceOf[tip] == piece && stands(vertex, tip)) {
          result.sources()[arc] = place;
          result.tips()[arc] = places[tip];
          result.slots()[arc++] = slot;
        }
      }
    }
    return result;
  }

  /**
   * Whether an arc is counted. Self-loops are not, and of an edge only the arc from its lower end
   * is.
   */
  boolean stands(int from, int to) {
    return directed ? from != to : from < to;
  }

  private void countArcsFrom(int vertex) {
    int piece = pieceOf[vertex];
    for (int slot = graph.start(vertex); slot < graph.start(vertex + 1); slot++) {
      int tip = graph.tip(slot);
      if (!stands(vertex, tip)) {
        continue;
      }
      if (pieceOf[tip] != piece) {
        entries[entered(vertex, tip)]++;
      } else if (piece != Graph.NONE) {
        innerArcs[piece]++;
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

    /** Vertices that wait for their piece fill {@code members} from its end. */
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
