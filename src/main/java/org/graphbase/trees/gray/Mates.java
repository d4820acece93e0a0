package org.graphbase.trees.gray;

import static org.graphbase.graph.Graph.NONE;

import java.util.Arrays;
import org.graphbase.graph.links.Topology;

/** Pairs the arcs of an undirected graph into edges. */
final class Mates {
  private final Topology topology;
  private final int[] owners;
  private final int[] mates;

  private Mates(Topology topology) {
    this.topology = topology;
    owners = new int[topology.arcCount()];
    mates = new int[topology.arcCount()];
    Arrays.fill(mates, NONE);
    for (int vertex = 0; vertex < topology.n(); vertex++) {
      Arrays.fill(owners, topology.start(vertex), topology.start(vertex + 1), vertex);
    }
  }

  /** The slot of each slot's mate, or NONE for a self-loop. */
  static int[] of(Topology topology, int arcRecords) {
    Mates mates = new Mates(topology);
    mates.pairNeighbours(arcRecords);
    mates.pairOthers();
    return mates.mates;
  }

  /** Records 2k and 2k + 1 are mates wherever they can be, as the C library takes them to be. */
  private void pairNeighbours(int arcRecords) {
    int[] slots = new int[arcRecords + 1];
    Arrays.fill(slots, NONE);
    for (int slot = 0; slot < mates.length; slot++) {
      slots[topology.arc(slot)] = slot;
    }
    for (int record = 0; record < arcRecords; record += 2) {
      int one = slots[record];
      int other = slots[record + 1];
      if (one != NONE
          && other != NONE
          && owners[one] != owners[other]
          && topology.tip(one) == owners[other]
          && topology.tip(other) == owners[one]) {
        pair(one, other);
      }
    }
  }

  /** Of the arcs that are left, the k-th from u to v is the mate of the k-th from v to u. */
  private void pairOthers() {
    // Each single arc waits in one stack at a time: first with all that lead up to its tip, and
    // then, when that tip's turn has come, with those that share its owner too.
    int[] below = new int[mates.length];
    int[] byTip = new int[topology.n()];
    int[] byOwner = new int[topology.n()];
    Arrays.fill(byTip, NONE);
    Arrays.fill(byOwner, NONE);
    for (int vertex = 0; vertex < topology.n(); vertex++) {
      while (byTip[vertex] != NONE) {
        int slot = byTip[vertex];
        byTip[vertex] = below[slot];
        below[slot] = byOwner[owners[slot]];
        byOwner[owners[slot]] = slot;
      }
      for (int slot = topology.start(vertex); slot < topology.start(vertex + 1); slot++) {
        int tip = topology.tip(slot);
        if (mates[slot] == NONE && tip > vertex) {
          below[slot] = byTip[tip];
          byTip[tip] = slot;
        } else if (mates[slot] == NONE && tip < vertex) {
          pair(slot, byOwner[tip]);
          byOwner[tip] = below[byOwner[tip]];
        }
      }
    }
  }

  private void pair(int one, int other) {
    mates[one] = other;
    mates[other] = one;
  }
}
