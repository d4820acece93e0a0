package org.graphbase.graph.links;

import static org.graphbase.graph.links.Links.NONE;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;

/**
 * All arcs between two vertices, paired by the rule that {@link Mates} states. Within this class an
 * arc is known by its index in the bundle.
 */
final class Bundle {
  private final int[] arcs;
  private final int forward;
  private final boolean loops;
  private final IntToLongFunction lengths;
  private final int[] neighbours;

  /**
   * Finds the neighbours, and reads no length yet.
   *
   * @param arcs the arcs that leave one vertex and then those that leave the other, in list order
   * @param forward how many of them leave the first vertex
   * @param loops whether the two vertices are the same
   */
  Bundle(int[] arcs, int forward, boolean loops, IntToLongFunction lengths) {
    this.arcs = arcs;
    this.forward = forward;
    this.loops = loops;
    this.lengths = lengths;
    neighbours = neighbours();
  }

  /** The record of one arc's mate, or NONE. Most often this reads only two lengths. */
  int mateOf(int index) {
    int mate = agreesWithNeighbour(index) ? neighbours[index] : pairAll()[index];
    return mate == NONE ? NONE : arcs[mate];
  }

  /** Enters the pairs in a table of all arc records. */
  void writeTo(int[] table) {
    int[] mates = pairAll();
    for (int index = 0; index < arcs.length; index++) {
      table[arcs[index]] = mates[index] == NONE ? NONE : arcs[mates[index]];
    }
  }

  private int[] pairAll() {
    int[] mates = new int[arcs.length];
    Arrays.setAll(mates, index -> agreesWithNeighbour(index) ? neighbours[index] : NONE);
    pairInListOrder(mates, lengths);
    for (int index = 0; index < arcs.length; index++) {
      if (mates[index] == NONE && neighbours[index] != NONE && mates[neighbours[index]] == NONE) {
        pair(mates, index, neighbours[index]);
      }
    }
    pairInListOrder(mates, arc -> 0);
    return mates;
  }

  private boolean agreesWithNeighbour(int index) {
    return neighbours[index] != NONE
        && lengths.applyAsLong(arcs[index]) == lengths.applyAsLong(arcs[neighbours[index]]);
  }

  /** Pairs off each run of adjacent records that lead opposite ways, from the run's start. */
  private int[] neighbours() {
    long[] byRecord = new long[arcs.length];
    Arrays.setAll(byRecord, index -> (long) arcs[index] << Integer.SIZE | index);
    Arrays.sort(byRecord);
    int[] found = new int[arcs.length];
    Arrays.fill(found, NONE);
    for (int at = 1; at < byRecord.length; at++) {
      int one = (int) byRecord[at - 1];
      int other = (int) byRecord[at];
      boolean opposite = loops || (one < forward) != (other < forward);
      if (opposite && arcs[one] + 1 == arcs[other] && found[one] == NONE) {
        pair(found, one, other);
      }
    }
    return found;
  }

  /** Among the single arcs with equal keys, pairs the k-th forward with the k-th backward. */
  private void pairInListOrder(int[] mates, IntToLongFunction keys) {
    Map<Long, Deque<Integer>> waiting = new HashMap<>();
    for (int index = 0; index < arcs.length; index++) {
      if (mates[index] != NONE) {
        continue;
      }
      Deque<Integer> earlier =
          waiting.computeIfAbsent(keys.applyAsLong(arcs[index]), key -> new ArrayDeque<>(1));
      if ((loops || index >= forward) && !earlier.isEmpty()) {
        pair(mates, index, earlier.remove());
      } else if (index < forward) {
        earlier.add(index);
      }
    }
  }

  private static void pair(int[] mates, int one, int other) {
    mates[one] = other;
    mates[other] = one;
  }
}
