package org.graphbase.exchange.builder;

import java.util.Arrays;
import org.graphbase.support.GraphBaseException;

/**
 * Finds a vertex by the text of its id. A large import does little else, and a HashMap would follow
 * four pointers for each look-up, and need a string to look for. This follows two.
 */
final class IdTable {
  /** The number of units at the start of an entry: two for its vertex, and two for its length. */
  private static final int HEAD = 4;

  private static final int MAX_UNITS = Integer.MAX_VALUE - 8;

  /** Differs from run to run, so that no file can be made to collide. No result depends on it. */
  private final long seed = System.nanoTime();

  /**
   * With linear probing, at most half full. A slot holds a hash and where its entry's text begins.
   */
  private long[] slots = new long[16];

  private char[] entries = new char[64];
  private int used;
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  /** The vertex whose id is a part of a text, or {@link ImportedVertices#UNKNOWN}. */
  int find(String text, int from, int to) {
    int hash = hash(text, from, to);
    for (int at = hash & (slots.length - 1); slots[at] != 0; at = (at + 1) & (slots.length - 1)) {
      int start = (int) slots[at];
      if ((int) (slots[at] >> 32) == hash && holds(start, text, from, to)) {
        return intAt(start - HEAD);
      }
    }
    return ImportedVertices.UNKNOWN;
  }

  /** Adds an id that is not yet here. */
  void add(String id, int vertex) {
    long end = (long) used + HEAD + id.length();
    if (end > MAX_UNITS) {
      throw new GraphBaseException(
          "The vertices' ids take more than the limit of 2 billion characters.");
    } else if (end > entries.length) {
      entries = Arrays.copyOf(entries, (int) Math.min(MAX_UNITS, end + end / 2));
    }
    append(vertex);
    append(id.length());
    id.getChars(0, id.length(), entries, used);
    if (++size > slots.length / 2) {
      grow();
    }
    place((long) hash(id, 0, id.length()) << 32 | used);
    used += id.length();
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long slot : old) {
      if (slot != 0) {
        place(slot);
      }
    }
  }

  private void place(long slot) {
    int at = (int) (slot >> 32) & (slots.length - 1);
    while (slots[at] != 0) {
      at = (at + 1) & (slots.length - 1);
    }
    slots[at] = slot;
  }

  private boolean holds(int start, String text, int from, int to) {
    if (intAt(start - HEAD / 2) != to - from) {
      return false;
    }
    for (int at = from; at < to; at++) {
      if (entries[start + at - from] != text.charAt(at)) {
        return false;
      }
    }
    return true;
  }

  private int hash(String text, int from, int to) {
    long hash = seed;
    for (int at = from; at < to; at++) {
      hash = Long.rotateLeft((hash ^ text.charAt(at)) * 0x9E3779B97F4A7C15L, 32);
    }
    return (int) ((hash * 0x9E3779B97F4A7C15L) >> 32);
  }

  private void append(int value) {
    entries[used++] = (char) (value >> 16);
    entries[used++] = (char) value;
  }

  private int intAt(int at) {
    return entries[at] << 16 | entries[at + 1];
  }
}
