package org.graphbase.graph.links;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * How far a graph's arcs lie in pairs, as Knuth's programs expect of an undirected graph: records
 * 2k and 2k + 1 are the reverse of each other, and have the same length.
 *
 * @param reversed whether every arc in a list lies beside its reverse
 * @param agreeing whether, besides, the two always have the same length
 * @param exceptions the first arc of each pair that disagrees, if at least three quarters of the
 *     arcs agree; empty otherwise, since such a graph is meant to be directed
 */
public record EdgeLayout(boolean reversed, boolean agreeing, BitSet exceptions) {
  /** The layout of a graph that is meant to be directed. */
  public static final EdgeLayout UNPAIRED = new EdgeLayout(false, false, new BitSet());

  private static final int SAMPLED_ARCS = 20_000;

  /**
   * The number of records checked in one call. The JIT compiles a method that is called often
   * sooner than one long loop.
   */
  private static final int BLOCK = 64;

  /**
   * Examines a graph whose lists are sound. Most graphs need no walk along their lists.
   *
   * @param m the number of arcs in the lists
   * @param sameLength whether an even-numbered arc has the length of the next one
   */
  public static EdgeLayout of(
      Links links, long m, IntPredicate sameLength, Supplier<ListAudit> audit) {
    LinkCount count = countLinks(links, 1);
    // An arc that disagrees spoils two links at most: the one to it and the one from it.
    if (2 * count.consistent < m) {
      return UNPAIRED;
    }
    boolean plain = count.consistent == count.all && count.all == m && count.tipped == m;
    if (plain) {
      return ofPairs(links, m, sameLength);
    }
    ListAudit owners = audit.get();
    BitSet exceptions = new BitSet();
    boolean reversed = true;
    long agreeing = 0;
    for (int arc = 0; arc < links.arcRecords(); arc += 2) {
      int one = owners.owner(arc);
      int other = arc + 1 < links.arcRecords() ? owners.owner(arc + 1) : Links.NONE;
      if (one != Links.NONE || other != Links.NONE) {
        boolean reverse =
            Math.min(one, other) >= 0 && one == source(links, arc) && other == links.tip(arc);
        reversed &= reverse;
        if (reverse && sameLength.test(arc)) {
          agreeing += 2;
        } else {
          exceptions.set(arc);
        }
      }
    }
    return judged(reversed, exceptions, agreeing, m);
  }

  /** The layout of a graph in which each arc with a tip is in the list of its neighbour's tip. */
  private static EdgeLayout ofPairs(Links links, long m, IntPredicate sameLength) {
    BitSet exceptions = new BitSet();
    for (int from = 0; from < links.arcRecords(); from += BLOCK) {
      markUnequal(links, from, sameLength, exceptions);
    }
    return judged(true, exceptions, m - 2L * exceptions.cardinality(), m);
  }

  private static void markUnequal(Links links, int from, IntPredicate sameLength, BitSet pairs) {
    for (int arc = from, end = Math.min(links.arcRecords(), from + BLOCK); arc < end; arc += 2) {
      if (links.tip(arc) != Links.NONE && !sameLength.test(arc)) {
        pairs.set(arc);
      }
    }
  }

  private static EdgeLayout judged(boolean reversed, BitSet exceptions, long agreeing, long m) {
    return new EdgeLayout(
        reversed, exceptions.isEmpty(), 4 * agreeing >= 3 * m ? exceptions : new BitSet());
  }

  /** Whether the arcs seem meant to lie beside their reverses, even if some links are wrong. */
  public static boolean seemsIntended(Links links) {
    // An odd step samples first and second arcs alike.
    LinkCount count = countLinks(links, (links.arcRecords() / SAMPLED_ARCS) | 1);
    return 2 * count.consistent > count.known;
  }

  /** The vertex that an arc leaves, if it lies beside its reverse; negative if that is unknown. */
  public static int source(Links links, int arc) {
    return (arc ^ 1) < links.arcRecords() ? links.tip(arc ^ 1) : Links.NONE;
  }

  /**
   * Counts the links of every {@code step}-th record, and the consistent ones: those that lead to
   * an arc with the same source.
   */
  private static LinkCount countLinks(Links links, int step) {
    LinkCount count = new LinkCount();
    for (int from = 0; from < links.vertexRecords(); from += step * BLOCK) {
      count.addVertices(links, from, step);
    }
    for (int from = 0; from < links.arcRecords(); from += step * BLOCK) {
      count.addArcs(links, from, step);
    }
    return count;
  }

  private static final class LinkCount {
    long all;
    long known;
    long consistent;
    long tipped;

    void addVertices(Links links, int from, int step) {
      int end = Math.min(links.vertexRecords(), from + step * BLOCK);
      for (int vertex = from; vertex < end; vertex += step) {
        int first = links.firstArc(vertex);
        if (first != Links.NONE) {
          add(vertex, source(links, first));
        }
      }
    }

    void addArcs(Links links, int from, int step) {
      int end = Math.min(links.arcRecords(), from + step * BLOCK);
      for (int arc = from; arc < end; arc += step) {
        tipped += links.tip(arc) == Links.NONE ? 0 : 1;
        int next = links.next(arc);
        if (next != Links.NONE) {
          add(source(links, arc), source(links, next));
        }
      }
    }

    private void add(int ours, int theirs) {
      all++;
      if ((ours | theirs) >= 0) {
        known++;
        consistent += ours == theirs ? 1 : 0;
      }
    }
  }
}
