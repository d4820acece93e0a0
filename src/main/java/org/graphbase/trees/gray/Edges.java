package org.graphbase.trees.gray;

import org.graphbase.graph.Graph;
import org.graphbase.graph.links.Direction;
import org.graphbase.graph.links.Mates;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.support.internal.Memory;
import org.graphbase.trees.pieces.Asymmetry;

/**
 * The edges of an undirected graph, numbered from 1 as a search from vertex 0 meets them. The
 * search reads a vertex's whole list, and goes on from the vertex that it found last.
 *
 * <p>Edge e has the arcs 2e, by which the search met it, and 2e + 1.
 */
@Internal
public final class Edges {
  static final String WORK = "Listing this graph's trees";

  private final Topology topology;

  /** The arc in each slot of the topology, or 0 for a self-loop. */
  private final int[] arcs;

  /** The slot of each arc. */
  private final int[] slots;

  private final int[] finders;
  private int found;
  private int count;
  private int components;

  /** Throws {@link GraphBaseException} if the graph is directed or an arc list is unsound. */
  public Edges(Graph graph) {
    this(graph, undirected(graph));
  }

  private static Topology undirected(Graph graph) {
    Memory.require(36L * graph.vertexRecords() + 37L * graph.arcRecords(), WORK);
    Topology topology = Topology.of(graph);
    if (Direction.byArcs(topology)) {
      throw new GraphBaseException(
          Asymmetry.whyDirected(graph, topology)
              + " Its trees can be counted from a root, but only those of an undirected graph can"
              + " be listed.");
    }
    return topology;
  }

  /** Numbers the edges of a graph that is known to be undirected. */
  public Edges(Graph graph, Topology topology) {
    this.topology = topology;
    arcs = new int[topology.arcCount()];
    slots = new int[topology.arcCount() + 2];
    finders = new int[n()];
    int[] mates = mateSlots(graph);
    boolean[] seen = new boolean[n()];
    int[] stack = new int[n()];
    for (int vertex = 0; vertex < n(); vertex++) {
      if (!seen[vertex]) {
        components++;
        search(vertex, mates, seen, stack);
      }
    }
  }

  /** The slot of each slot's mate; NONE for a self-loop of one arc. */
  private int[] mateSlots(Graph graph) {
    int[] mates = Mates.asKnuthsPrograms(graph, graph::length);
    int[] slotOfRecord = topology.slots();
    int[] mateSlots = new int[arcs.length];
    for (int slot = 0; slot < arcs.length; slot++) {
      int mate = mates[topology.arc(slot)];
      mateSlots[slot] = mate == Graph.NONE ? Graph.NONE : slotOfRecord[mate];
    }
    return mateSlots;
  }

  private void search(int start, int[] mates, boolean[] seen, int[] stack) {
    int height = 0;
    stack[height++] = start;
    seen[start] = true;
    while (height > 0) {
      int vertex = stack[--height];
      for (int slot = topology.start(vertex); slot < topology.start(vertex + 1); slot++) {
        int tip = topology.tip(slot);
        if (tip != vertex && arcs[slot] == 0) {
          count++;
          place(2 * count, slot);
          place(2 * count + 1, mates[slot]);
        }
        if (!seen[tip]) {
          seen[tip] = true;
          stack[height++] = tip;
          finders[found++] = arcs[slot] / 2;
        }
      }
    }
  }

  private void place(int arc, int slot) {
    arcs[slot] = arc;
    slots[arc] = slot;
  }

  public int count() {
    return count;
  }

  public int components() {
    return components;
  }

  public int from(int edge) {
    return topology.tip(slots[2 * edge + 1]);
  }

  public int to(int edge) {
    return topology.tip(slots[2 * edge]);
  }

  /** The record in the graph of an arc. */
  public int record(int arc) {
    return topology.arc(slots[arc]);
  }

  int n() {
    return topology.n();
  }

  Topology topology() {
    return topology;
  }

  /** The arc in a slot of the topology, or 0 for a self-loop. */
  public int arcIn(int slot) {
    return arcs[slot];
  }

  /** The edges by which the search found new vertices, counted from 0, form a spanning tree. */
  int finder(int index) {
    return finders[index];
  }
}
