package org.graphbase.generate.random;

import org.graphbase.graph.Graph;

/** Finds the arc between two vertices in constant time: a hash table with linear probing. */
public final class PairTable {
  private static final double SLOTS_PER_PAIR = 1.5;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** A slot is three numbers side by side, for one cache miss: from + 1, to, and the arc. */
  private final int[] slots;

  private final int capacity;

  public PairTable(long mostPairs) {
    capacity = (int) Math.min(Integer.MAX_VALUE / 3 - 8, (long) (mostPairs * SLOTS_PER_PAIR) + 1);
    slots = new int[3 * capacity];
  }

  public static double bytes(long mostPairs) {
    return mostPairs * SLOTS_PER_PAIR * 3 * Integer.BYTES;
  }

  /** The arc that was put for a pair, or {@link Graph#NONE}. */
  int get(int from, int to) {
    int at = find(from, to);
    return slots[at] == 0 ? Graph.NONE : slots[at + 2];
  }

  void put(int from, int to, int arc) {
    int at = find(from, to);
    slots[at] = from + 1;
    slots[at + 1] = to;
    slots[at + 2] = arc;
  }

  /** Notes that two vertices are adjacent, and returns whether that is new. */
  public boolean addEdge(int u, int v) {
    boolean isNew = get(Math.min(u, v), Math.max(u, v)) == Graph.NONE;
    if (isNew) {
      put(Math.min(u, v), Math.max(u, v), 0);
    }
    return isNew;
  }

  static long hash(int from, int to) {
    long hash = ((long) from << 32 | to) * GOLDEN_RATIO;
    return (hash ^ hash >>> 32) * GOLDEN_RATIO;
  }

  /** Scales the upper half of a hash to an index below a size. */
  static int index(long hash, int size) {
    return (int) (((hash >>> 32) * size) >>> 32);
  }

  private int find(int from, int to) {
    int at = 3 * index(hash(from, to), capacity);
    while (slots[at] != 0 && (slots[at] != from + 1 || slots[at + 1] != to)) {
      at = at + 3 == slots.length ? 0 : at + 3;
    }
    return at;
  }
}
