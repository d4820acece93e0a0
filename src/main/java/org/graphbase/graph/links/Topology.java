package org.graphbase.graph.links;

import java.util.Arrays;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.text.Reference;

/**
 * A graph as mathematics sees it: the first n vertices and the arcs in their lists, checked and
 * laid out for quick scanning. The arcs that leave a vertex have the slots from {@code
 * start(vertex)} up to {@code start(vertex + 1)}, in the order of its list.
 */
@Internal
public final class Topology {
  private final int[] starts;
  private final int[] arcs;
  private final int[] tips;

  private Topology(int[] starts, int[] arcs, int[] tips) {
    this.starts = starts;
    this.arcs = arcs;
    this.tips = tips;
  }

  /**
   * Follows the lists of a graph.
   *
   * @throws GraphBaseException naming the record, if n is out of range or a list loops, joins
   *     another or leaves the first n vertices
   */
  public static Topology of(GraphLinks graph) {
    return of(graph, graph.vertexCount());
  }

  /** The same for the first n vertices of any links, which must have so many. */
  public static Topology of(Links graph, int n) {
    int[] starts = new int[n + 1];
    int[] arcs = new int[graph.arcRecords()];
    int[] tips = new int[graph.arcRecords()];
    boolean[] seen = new boolean[graph.arcRecords()];
    int slot = 0;
    for (int vertex = 0; vertex < n; vertex++) {
      for (int arc = graph.firstArc(vertex); arc != Links.NONE; arc = graph.next(arc)) {
        if (seen[arc]) {
          boolean own = contains(arcs, starts[vertex], slot, arc);
          throw badList(
              graph,
              vertex,
              (own ? "loops back to " : "joins another list at ") + Reference.arc(arc));
        }
        int tip = graph.tip(arc);
        if (tip < 0 || tip >= n) {
          String where =
              tip < 0 ? "no vertex" : Reference.vertex(tip) + ", outside the first n = " + n;
          throw badList(graph, vertex, "holds " + Reference.arc(arc) + ", which leads to " + where);
        }
        seen[arc] = true;
        arcs[slot] = arc;
        tips[slot++] = tip;
      }
      starts[vertex + 1] = slot;
    }
    return new Topology(starts, arcs, tips);
  }

  /** The number of vertices. */
  public int n() {
    return starts.length - 1;
  }

  /** The number of arcs, which is the number of slots. */
  public int arcCount() {
    return starts[n()];
  }

  public int start(int vertex) {
    return starts[vertex];
  }

  /** How many arcs leave a vertex. */
  public int degree(int vertex) {
    return starts[vertex + 1] - starts[vertex];
  }

  /** The record of the arc in a slot. */
  public int arc(int slot) {
    return arcs[slot];
  }

  /** The vertex that the arc in a slot leads to. */
  public int tip(int slot) {
    return tips[slot];
  }

  /** For each arc record, the vertex whose list holds it, or NONE. */
  public int[] sources() {
    int[] sources = new int[arcs.length];
    Arrays.fill(sources, Links.NONE);
    for (int vertex = 0; vertex < n(); vertex++) {
      for (int slot = starts[vertex]; slot < starts[vertex + 1]; slot++) {
        sources[arcs[slot]] = vertex;
      }
    }
    return sources;
  }

  /** For each arc record that is in a list, its slot. */
  public int[] slots() {
    int[] slots = new int[arcs.length];
    for (int slot = 0; slot < arcCount(); slot++) {
      slots[arcs[slot]] = slot;
    }
    return slots;
  }

  /** Whether, for every u and v, as many arcs lead from u to v as from v to u. */
  boolean isUndirected() {
    int n = n();
    int[] filled = Arrays.copyOf(starts, n);
    int[] sources = new int[arcCount()];
    for (int vertex = 0; vertex < n; vertex++) {
      for (int slot = starts[vertex]; slot < starts[vertex + 1]; slot++) {
        if (filled[tips[slot]] == starts[tips[slot] + 1]) {
          return false;
        }
        sources[filled[tips[slot]]++] = vertex;
      }
    }
    int[] balance = new int[n];
    for (int vertex = 0; vertex < n; vertex++) {
      for (int slot = starts[vertex]; slot < starts[vertex + 1]; slot++) {
        balance[tips[slot]]++;
        balance[sources[slot]]--;
      }
      for (int slot = starts[vertex]; slot < starts[vertex + 1]; slot++) {
        if (balance[tips[slot]] != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** The number of connected components, with the direction of arcs ignored. */
  public int components() {
    int last = -1;
    for (int number : componentNumbers()) {
      last = Math.max(last, number);
    }
    return last + 1;
  }

  /** For each vertex its component, numbered from 0 in the order of their first vertices. */
  public int[] componentNumbers() {
    DisjointSets sets = new DisjointSets(n());
    for (int vertex = 0; vertex < n(); vertex++) {
      for (int slot = starts[vertex]; slot < starts[vertex + 1]; slot++) {
        sets.join(vertex, tips[slot]);
      }
    }
    int[] numbers = new int[n()];
    for (int vertex = 0, count = 0; vertex < n(); vertex++) {
      int first = sets.least(vertex);
      numbers[vertex] = first == vertex ? count++ : numbers[first];
    }
    return numbers;
  }

  private static boolean contains(int[] values, int from, int to, int wanted) {
    return Arrays.stream(values, from, to).anyMatch(value -> value == wanted);
  }

  private static GraphBaseException badList(Links graph, int vertex, String fault) {
    return new GraphBaseException(
        "The arc list of "
            + (graph instanceof GraphLinks named
                ? Reference.vertex(vertex).withName(named.name(vertex))
                : Reference.vertex(vertex).toString())
            + " "
            + fault
            + ".");
  }
}
