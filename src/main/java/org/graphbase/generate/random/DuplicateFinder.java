package org.graphbase.generate.random;

import org.graphbase.generate.plan.BuildContext;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphData;
import org.jspecify.annotations.Nullable;

/**
 * Finds the link that a growing graph already has between two vertices, in constant amortized time.
 * An edge is found as its arc from the lower end.
 *
 * <p>Duplicates are rare in a sparse graph. A Bloom filter, small enough to stay in the cache,
 * rules out most pairs, and the rest are looked up in the arc lists. Once those look-ups have cost
 * as much as building a hash table of the links, such a table takes over.
 */
final class DuplicateFinder {
  private static final int PAIRS_PER_WORD = 4;

  private final GraphData graph;
  private final boolean directed;
  private final long mostPairs;
  private final BuildContext context;
  private final long[] filter;
  private long walked;
  private @Nullable PairTable table;

  DuplicateFinder(GraphData graph, boolean directed, long mostPairs, BuildContext context) {
    this.graph = graph;
    this.directed = directed;
    this.mostPairs = mostPairs;
    this.context = context;
    filter = new long[(int) (mostPairs / PAIRS_PER_WORD) + 1];
  }

  static double bytes(long mostPairs) {
    return PairTable.bytes(mostPairs) + (double) mostPairs / PAIRS_PER_WORD * Long.BYTES;
  }

  /** The arc from one vertex to another, or {@link Graph#NONE}. */
  int find(int from, int to) {
    if (table != null) {
      return table.get(from, to);
    }
    long hash = PairTable.hash(from, to);
    if ((bits(hash) & ~filter[PairTable.index(hash, filter.length)]) != 0) {
      return Graph.NONE;
    }
    int arc = graph.firstArc(from);
    for (walked++; arc != Graph.NONE && graph.tip(arc) != to; walked++) {
      arc = graph.next(arc);
    }
    if (walked > mostPairs / 2) {
      table = tabulate();
    }
    return arc;
  }

  void add(int from, int to, int arc) {
    if (table != null) {
      table.put(from, to, arc);
    } else {
      long hash = PairTable.hash(from, to);
      filter[PairTable.index(hash, filter.length)] |= bits(hash);
    }
  }

  /**
   * The three bits that a hash sets in one word of the Bloom filter. Java takes a shift's distance
   * modulo 64.
   */
  private static long bits(long hash) {
    return 1L << (hash >> 14) | 1L << (hash >> 20) | 1L << (hash >> 26);
  }

  private PairTable tabulate() {
    PairTable pairs = new PairTable(mostPairs);
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      for (int arc = graph.firstArc(vertex); arc != Graph.NONE; arc = graph.next(arc)) {
        if (directed || arc % 2 == 0) {
          pairs.put(vertex, graph.tip(arc), arc);
        }
        context.step(1);
      }
    }
    return pairs;
  }
}
