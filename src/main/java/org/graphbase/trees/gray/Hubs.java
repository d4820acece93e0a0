package org.graphbase.trees.gray;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parallel arcs of a vertex of high degree without reading its whole list. Knuth's
 * program reads the list again after each change to it, and so takes quadratic time to reach the
 * first tree of a windmill or of a large random graph.
 *
 * <p>Once a vertex's parallel arcs have been joined, each of its tips has one arc. A new parallel
 * pair must then hold an arc that has changed since. Nothing here can be undone, so it serves only
 * until the first tree; from then on, a vertex's arcs yield enough trees to amortize reading its
 * whole list.
 */
final class Hubs {
  static final int UNKNOWN = -1;

  private static final int LEAST_DEGREE = 16;

  private final Skeleton skeleton;
  private final @Nullable Hub[] hubs;

  /**
   * A rank for each arc. Ranks increase along a hub's list, so sorting by them restores its order.
   */
  private final int[] ranks;

  Hubs(Skeleton skeleton, int vertices, int edges) {
    this.skeleton = skeleton;
    hubs = new Hub[vertices];
    ranks = new int[2 * edges + 2];
  }

  /**
   * Gives some of a vertex's arcs, all the parallel ones among them, in the order of its list.
   *
   * @return how many, or UNKNOWN if the vertex is not a hub
   */
  int suspects(int vertex, int[] arcs) {
    Hub hub = hubs[vertex];
    if (hub == null) {
      return UNKNOWN;
    }
    long[] ranked = new long[2 * hub.changes];
    int size = 0;
    for (int at = 0; at < hub.changes; at++) {
      int arc = hub.changed[at];
      if (skeleton.leaves(arc, vertex)) {
        ranked[size++] = pack(ranks[arc], arc);
        int known = hub.arcTo(skeleton.tip(arc));
        if (known != 0 && skeleton.leaves(known, vertex)) {
          ranked[size++] = pack(ranks[known], known);
        }
      }
    }
    hub.changes = 0;
    Arrays.sort(ranked, 0, size);
    int distinct = 0;
    for (int at = 0; at < size; at++) {
      if (at == 0 || ranked[at] != ranked[at - 1]) {
        arcs[distinct++] = (int) ranked[at];
      }
    }
    return distinct;
  }

  /**
   * Records that the parallel arcs among a vertex's suspects, or among all its arcs, are joined.
   */
  void remember(int vertex, int[] arcs, int size) {
    Hub hub = hubs[vertex];
    if (hub == null) {
      if (skeleton.degree(vertex) < LEAST_DEGREE) {
        return;
      }
      hub = new Hub();
      hubs[vertex] = hub;
      for (int at = 0; at < size; at++) {
        ranks[arcs[at]] = hub.endRank++;
      }
    }
    for (int at = 0; at < size; at++) {
      if (skeleton.leaves(arcs[at], vertex)) {
        hub.put(skeleton.tip(arcs[at]), arcs[at]);
      }
    }
  }

  /** Must be called after {@link Skeleton#bypass}. */
  void bypassed(int kept, int dropped) {
    hubs[skeleton.tail(dropped)] = null;
    ranks[kept] = ranks[dropped ^ 1];
    note(skeleton.tail(kept), kept);
    note(skeleton.tip(kept), kept ^ 1);
  }

  /** Must be called before {@link Skeleton#shrink}. */
  void willShrink(int shrunk, int survivor) {
    int lost = skeleton.tip(shrunk) + skeleton.tail(shrunk) - survivor;
    hubs[lost] = null;
    Hub hub = hubs[survivor];
    int rank = hub == null ? 0 : hub.makeRoom(skeleton.degree(lost), lost == skeleton.tip(shrunk));
    for (int arc = skeleton.first(lost); skeleton.isArc(arc); arc = skeleton.next(arc)) {
      ranks[arc] = rank++;
      note(survivor, arc);
      note(skeleton.tip(arc), arc ^ 1);
    }
  }

  private void note(int vertex, int changedArc) {
    Hub hub = hubs[vertex];
    if (hub != null) {
      hub.note(changedArc);
    }
  }

  private static long pack(int key, int arc) {
    return (long) key << Integer.SIZE | arc;
  }

  /**
   * The cached facts about one hub. They may be stale: any arc named here may have left it since.
   */
  private static final class Hub {
    int[] changed = new int[4];
    int changes;
    int startRank;
    int endRank;

    /** A hash table of tips, each packed with its arc, that is at most half full. */
    private long[] table = new long[4 * LEAST_DEGREE];

    private int entries;

    void note(int arc) {
      if (changes == changed.length) {
        changed = Arrays.copyOf(changed, 2 * changes);
      }
      changed[changes++] = arc;
    }

    /**
     * Reserves a rank for each of {@code arcs} arcs, before or after all others, and returns the
     * first.
     */
    int makeRoom(int arcs, boolean before) {
      if (before) {
        startRank -= arcs;
        return startRank;
      }
      endRank += arcs;
      return endRank - arcs;
    }

    int arcTo(int tip) {
      return (int) table[place(tip)];
    }

    void put(int tip, int arc) {
      int place = place(tip);
      entries += table[place] == 0 ? 1 : 0;
      table[place] = pack(tip, arc);
      if (2 * entries > table.length) {
        long[] old = table;
        table = new long[2 * old.length];
        for (long entry : old) {
          if (entry != 0) {
            table[place((int) (entry >> Integer.SIZE))] = entry;
          }
        }
      }
    }

    private int place(int tip) {
      int mask = table.length - 1;
      int place = (tip * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
      while (table[place] != 0 && table[place] >> Integer.SIZE != tip) {
        place = (place + 1) & mask;
      }
      return place;
    }
  }
}
