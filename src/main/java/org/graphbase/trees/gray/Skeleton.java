package org.graphbase.trees.gray;

import org.graphbase.graph.links.Topology;

/**
 * What is left of the graph: a ring of arcs for each vertex. Arcs a and a ^ 1 are mates, and the
 * two stand for one bond. Each change has an inverse, to be called in the reverse order.
 */
final class Skeleton {
  private final Rings arcs;
  private final int[] tips;
  private final int[] degrees;

  /**
   * The index of the first list head. The heads are stored after the arcs: that of vertex v is
   * {@code heads + v}.
   */
  private final int heads;

  private final int[] queue;
  private final boolean[] reached;

  Skeleton(Edges edges) {
    int n = edges.n();
    heads = 2 * edges.count() + 2;
    arcs = new Rings(heads + n);
    tips = new int[heads];
    degrees = new int[n];
    queue = new int[n];
    reached = new boolean[n];
    Topology topology = edges.topology();
    for (int vertex = 0; vertex < n; vertex++) {
      arcs.link(heads + vertex, heads + vertex);
      for (int slot = topology.start(vertex); slot < topology.start(vertex + 1); slot++) {
        int arc = edges.arcIn(slot);
        if (arc != 0) {
          tips[arc] = topology.tip(slot);
          arcs.insertBefore(heads + vertex, arc);
          degrees[vertex]++;
        }
      }
    }
  }

  int first(int vertex) {
    return arcs.next[heads + vertex];
  }

  int next(int arc) {
    return arcs.next[arc];
  }

  /** Whether what {@link #first} or {@link #next} gave is an arc, and not the end of the list. */
  boolean isArc(int arc) {
    return arc < heads;
  }

  /** Whether an arc is in the list of a vertex that is still in the graph. */
  boolean leaves(int arc, int vertex) {
    return tail(arc) == vertex && arcs.next[arcs.previous[arc]] == arc;
  }

  int tip(int arc) {
    return tips[arc];
  }

  int tail(int arc) {
    return tips[arc ^ 1];
  }

  int degree(int vertex) {
    return degrees[vertex];
  }

  /** Takes an arc and its mate out. */
  void delete(int arc) {
    arcs.remove(arc);
    arcs.remove(arc ^ 1);
    degrees[tip(arc)]--;
    degrees[tail(arc)]--;
  }

  void undelete(int arc) {
    arcs.restore(arc ^ 1);
    arcs.restore(arc);
    degrees[tip(arc)]++;
    degrees[tail(arc)]++;
  }

  /**
   * Leaves out the vertex whose only arcs are these two, in this order. The kept arc takes the
   * place of the other one's mate, and so joins the vertex's two neighbours.
   */
  void bypass(int kept, int dropped) {
    arcs.link(arcs.previous[dropped ^ 1], kept);
    arcs.link(kept, arcs.next[dropped ^ 1]);
    tips[kept ^ 1] = tip(dropped);
  }

  void unbypass(int kept, int dropped) {
    int vertex = tail(dropped);
    arcs.restore(dropped ^ 1);
    tips[kept ^ 1] = vertex;
    arcs.previous[kept] = heads + vertex;
    arcs.next[kept] = dropped;
  }

  /**
   * The end of an arc that is to stand for both when the arc is shrunk. Either would give the same
   * trees; the one with more arcs leaves fewer to move.
   */
  int survivor(int arc) {
    return degrees[tip(arc)] > degrees[tail(arc)] ? tip(arc) : tail(arc);
  }

  /** Makes an arc's ends one vertex, with the tip's other arcs and then the tail's. */
  void shrink(int arc, int survivor) {
    int lost = tip(arc) + tail(arc) - survivor;
    delete(arc);
    claimArcs(lost, survivor);
    int place = survivor == tail(arc) ? heads + survivor : arcs.previous[heads + survivor];
    arcs.pasteAfter(place, first(lost), arcs.previous[heads + lost]);
    degrees[survivor] += degrees[lost];
  }

  void unshrink(int arc, int survivor) {
    int lost = tip(arc) + tail(arc) - survivor;
    degrees[survivor] -= degrees[lost];
    arcs.cut(first(lost), arcs.previous[heads + lost]);
    arcs.restore(heads + lost);
    claimArcs(lost, lost);
    undelete(arc);
  }

  private void claimArcs(int holder, int tail) {
    for (int arc = first(holder); isArc(arc); arc = next(arc)) {
      tips[arc ^ 1] = tail;
    }
  }

  /** Whether no other path joins an arc's ends, by a breadth-first search from its tip. */
  boolean isBridge(int arc) {
    int goal = tail(arc);
    int size = 0;
    queue[size++] = tip(arc);
    reached[tip(arc)] = true;
    for (int done = 0; done < size && !reached[goal]; done++) {
      for (int out = first(queue[done]); isArc(out); out = next(out)) {
        if (!reached[tip(out)] && out != (arc ^ 1)) {
          reached[tip(out)] = true;
          queue[size++] = tip(out);
        }
      }
    }
    boolean bridge = !reached[goal];
    while (size > 0) {
      reached[queue[--size]] = false;
    }
    return bridge;
  }
}
