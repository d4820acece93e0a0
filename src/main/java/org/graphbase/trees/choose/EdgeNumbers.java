package org.graphbase.trees.choose;

import java.math.BigInteger;
import java.util.BitSet;
import org.graphbase.graph.Graph;
import org.graphbase.graph.links.Topology;
import org.graphbase.trees.gray.Edges;
import org.graphbase.trees.pieces.Heap;
import org.graphbase.trees.pieces.Network;

/**
 * Numbers from 1 what a tree is chosen from: the edges as a listing of the trees numbers them, or
 * the arcs of a directed graph in the order of their lists. Self-loops have no number.
 */
public final class EdgeNumbers {
  private final int[] numbers;
  private final int[] froms;
  private final int[] slots;
  private final Topology topology;
  private int count;

  public EdgeNumbers(Network network) {
    topology = network.topology();
    Heap.require(40.0 * topology.arcCount());
    Edges edges = network.isDirected() ? null : new Edges(network.graph(), topology);
    numbers = new int[topology.arcCount()];
    froms = new int[1 + (edges == null ? numbers.length : edges.count())];
    slots = new int[froms.length];
    for (int from = 0; from < topology.n(); from++) {
      for (int slot = topology.start(from); slot < topology.start(from + 1); slot++) {
        if (topology.tip(slot) == from) {
          continue;
        }
        numbers[slot] = edges == null ? count + 1 : edges.arcIn(slot) / 2;
        if (edges == null || edges.arcIn(slot) % 2 == 0) {
          froms[numbers[slot]] = from;
          slots[numbers[slot]] = slot;
          count++;
        }
      }
    }
  }

  public int count() {
    return count;
  }

  public int from(int number) {
    return froms[number];
  }

  public int to(int number) {
    return topology.tip(slots[number]);
  }

  /** The record of the arc that leads from {@link #from} to {@link #to}. */
  public int arc(int number) {
    return topology.arc(slots[number]);
  }

  /** The numbers of the arcs in some slots, in increasing order. */
  public int[] numbersOf(int[] chosen) {
    BitSet held = new BitSet(count + 1);
    for (int slot : chosen) {
      held.set(numbers[slot]);
    }
    int[] sorted = new int[chosen.length];
    for (int at = 0, number = 0; at < sorted.length; at++) {
      number = held.nextSetBit(number + 1);
      sorted[at] = number;
    }
    return sorted;
  }

  /** The sum of the lengths of some edges. */
  public BigInteger length(Graph graph, int[] tree) {
    BigInteger sum = BigInteger.ZERO;
    for (int number : tree) {
      sum = sum.add(BigInteger.valueOf(graph.length(arc(number))));
    }
    return sum;
  }
}
