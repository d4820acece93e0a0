package org.graphbase.graph.links;

import static org.graphbase.graph.links.Links.NONE;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Decides which two arcs make an edge. The arcs between two vertices are paired in four rounds,
 * each of which takes only what the earlier ones left:
 *
 * <ol>
 *   <li>adjacent records that lead opposite ways and have the same length, which is what {@code
 *       gb_new_edge} makes;
 *   <li>for each length, the k-th arc from u to v with the k-th from v to u, in list order;
 *   <li>adjacent records that lead opposite ways;
 *   <li>the k-th arc from u to v with the k-th from v to u.
 * </ol>
 *
 * <p>So as many pairs as possible have one length, and an arc stays single only if more arcs lead
 * its way than back. A self-loop's mate is another self-loop of the same vertex. The lists need not
 * be sound: an arc that is in no list, or has no tip, has no mate.
 */
public final class Mates {
  private Mates() {}

  /**
   * The mate of one arc, or NONE. This reads only the lists of the arc's two ends.
   *
   * @param source the vertex whose list holds the arc
   */
  public static int ofArc(Links links, IntToLongFunction lengths, int source, int arc) {
    int tip = links.tip(arc);
    if (tip < 0) {
      return NONE;
    }
    int[] forward = arcsBetween(links, source, tip).toArray();
    IntStream back = source == tip ? IntStream.empty() : arcsBetween(links, tip, source);
    int[] arcs = IntStream.concat(Arrays.stream(forward), back).toArray();
    for (int index = 0; index < forward.length; index++) {
      if (forward[index] == arc) {
        return new Bundle(arcs, forward.length, source == tip, lengths).mateOf(index);
      }
    }
    return NONE;
  }

  /** The mate of every arc record, or NONE. Takes linear time, but for sorting parallel arcs. */
  public static int[] ofAll(Links links, IntToLongFunction lengths) {
    return new Pairing(links).mates(lengths, lengths);
  }

  /**
   * Like {@link #ofAll}, except where records 2k and 2k + 1 are reverses throughout the graph.
   * Knuth's programs accept just those graphs, and take those pairs whatever their lengths.
   */
  public static int[] asKnuthsPrograms(Links links, IntToLongFunction lengths) {
    return new Pairing(links).mates(lengths, arc -> 0);
  }

  /** Whether every arc has a mate of its own length, so that one length describes each edge. */
  public static boolean haveEqualLengths(Topology graph, int[] mates, IntToLongFunction lengths) {
    for (int slot = 0; slot < graph.arcCount(); slot++) {
      int arc = graph.arc(slot);
      if (mates[arc] == NONE || lengths.applyAsLong(mates[arc]) != lengths.applyAsLong(arc)) {
        return false;
      }
    }
    return true;
  }

  private static IntStream arcsBetween(Links links, int from, int to) {
    return Arrays.stream(Links.arcsOf(links, from)).filter(arc -> links.tip(arc) == to);
  }

  /** Sorts all arcs of a graph into bundles. */
  private static final class Pairing {
    private final Links links;

    /** The vertex whose list holds each arc; NONE too for an arc without a tip. */
    private final int[] sources;

    /** The arcs that have a source, list after list. */
    private final int[] listed;

    private int count;

    Pairing(Links links) {
      this.links = links;
      sources = new int[links.arcRecords()];
      listed = new int[sources.length];
      Arrays.fill(sources, NONE);
      for (int vertex = 0; vertex < links.vertexRecords(); vertex++) {
        int arc = links.firstArc(vertex);
        for (; arc != NONE && sources[arc] == NONE; arc = links.next(arc)) {
          sources[arc] = vertex;
          if (links.tip(arc) >= 0) {
            listed[count++] = arc;
          }
        }
      }
      Arrays.setAll(sources, arc -> links.tip(arc) < 0 ? NONE : sources[arc]);
    }

    /**
     * The mate of every arc. If records 2k and 2k + 1 are reverses with equal keys throughout,
     * those are the pairs.
     */
    int[] mates(IntToLongFunction lengths, IntToLongFunction keys) {
      int[] mates = new int[sources.length];
      boolean sideBySide = isSideBySide(keys);
      Arrays.setAll(mates, arc -> sideBySide && sources[arc] != NONE ? arc ^ 1 : NONE);
      if (!sideBySide) {
        pairBundles(mates, lengths);
      }
      return mates;
    }

    private boolean isSideBySide(IntToLongFunction keys) {
      for (int arc = 0; arc < sources.length; arc++) {
        int other = arc ^ 1;
        if (sources[arc] != NONE
            && (other == sources.length
                || sources[other] != links.tip(arc)
                || keys.applyAsLong(other) != keys.applyAsLong(arc))) {
          return false;
        }
      }
      return true;
    }

    private void pairBundles(int[] mates, IntToLongFunction lengths) {
      int[] arcs = sortedBy(this::lowEnd, sortedBy(this::highEnd, listed));
      for (int from = 0, to = 0; from < count; from = to) {
        int low = lowEnd(arcs[from]);
        int high = highEnd(arcs[from]);
        int forward = 0;
        for (; to < count && lowEnd(arcs[to]) == low && highEnd(arcs[to]) == high; to++) {
          forward += sources[arcs[to]] == low ? 1 : 0;
        }
        if (to - from == 2 && forward == 1) {
          mates[arcs[from]] = arcs[from + 1];
          mates[arcs[from + 1]] = arcs[from];
        } else if (to - from > 1) {
          new Bundle(Arrays.copyOfRange(arcs, from, to), forward, low == high, lengths)
              .writeTo(mates);
        }
      }
    }

    /** A counting sort. It is stable, so that each list keeps its order within a bundle. */
    private int[] sortedBy(IntUnaryOperator end, int[] arcs) {
      int[] starts = new int[links.vertexRecords() + 1];
      for (int at = 0; at < count; at++) {
        starts[end.applyAsInt(arcs[at]) + 1]++;
      }
      for (int vertex = 1; vertex < starts.length; vertex++) {
        starts[vertex] += starts[vertex - 1];
      }
      int[] sorted = new int[count];
      for (int at = 0; at < count; at++) {
        sorted[starts[end.applyAsInt(arcs[at])]++] = arcs[at];
      }
      return sorted;
    }

    private int lowEnd(int arc) {
      return Math.min(sources[arc], links.tip(arc));
    }

    private int highEnd(int arc) {
      return Math.max(sources[arc], links.tip(arc));
    }
  }
}
