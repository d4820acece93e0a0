package org.graphbase.graph.links;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.support.Internal;

/**
 * Follows every vertex's arc list once, and records the loops, joins and bad tips that would trip
 * up a program.
 */
@Internal
public final class ListAudit {
  /** What is wrong with a list. */
  public enum Trouble {
    LOOPS,
    JOINS,
    /** The tip is 0; or, in the first n lists, anything but one of the first n vertices. */
    BAD_TIP
  }

  /**
   * One fault in the list of a vertex.
   *
   * @param arc the arc that is met a second time, or that has a bad tip
   * @param previous the arc before it in the list, or {@link Links#NONE} at the head
   */
  public record Fault(Trouble trouble, int vertex, int arc, int previous) {}

  /**
   * The number of lists that are followed at once. Each step misses the cache, and this lets the
   * waits overlap.
   */
  private static final int SIDE_BY_SIDE = 64;

  private final int n;
  private final int[] ownersPlusOne;
  private final List<Fault> faults = new ArrayList<>();
  private int faultCount;
  private boolean tangled;
  private final long listedArcs;

  /** Audits all lists, counts the arcs in the first n, and keeps the first few faults. */
  public ListAudit(Links links, long n, int maxFaults) {
    ownersPlusOne = new int[links.arcRecords()];
    this.n = (int) Math.max(0, Math.min(n, links.vertexRecords()));
    listedArcs = follow(links, 0, this.n, maxFaults);
    follow(links, this.n, links.vertexRecords(), maxFaults);
  }

  /** Follows the lists of some vertices, and returns the number of arcs in them. */
  private long follow(Links links, int from, int to, int maxFaults) {
    long arcs = 0;
    for (int first = from; first < to; first += SIDE_BY_SIDE) {
      int end = Math.min(to, first + SIDE_BY_SIDE);
      int claimed = claimSideBySide(links, first, end);
      if (claimed >= 0) {
        arcs += claimed;
        continue;
      }
      // Which list has the fault depends on the order, so these are followed again one by one.
      for (int vertex = first; vertex < end; vertex++) {
        release(links, vertex);
      }
      for (int vertex = first; vertex < end; vertex++) {
        arcs += claim(links, vertex, maxFaults);
      }
    }
    return arcs;
  }

  /**
   * Follows a few lists at once, and records each arc's owner. Returns the number of arcs, or -1 at
   * a fault.
   */
  private int claimSideBySide(Links links, int from, int to) {
    int[] cursors = new int[to - from];
    int[] vertices = new int[to - from];
    int active = 0;
    for (int vertex = from; vertex < to; vertex++) {
      cursors[active] = links.firstArc(vertex);
      vertices[active] = vertex;
      active += ~cursors[active] >>> 31;
    }
    int claimed = 0;
    while (active > 0) {
      claimed += active;
      for (int index = 0; index < active; index++) {
        int arc = cursors[index];
        if (ownersPlusOne[arc] != 0 || isBadTip(links.tip(arc), vertices[index])) {
          return -1;
        }
        ownersPlusOne[arc] = vertices[index] + 1;
        cursors[index] = links.next(arc);
      }
      int left = 0;
      for (int index = 0; index < active; index++) {
        cursors[left] = cursors[index];
        vertices[left] = vertices[index];
        left += ~cursors[index] >>> 31;
      }
      active = left;
    }
    return claimed;
  }

  private void release(Links links, int vertex) {
    for (int arc = links.firstArc(vertex);
        arc != Links.NONE && owner(arc) == vertex;
        arc = links.next(arc)) {
      ownersPlusOne[arc] = 0;
    }
  }

  /** Notes the owner and the faults of one list, and returns its length. */
  private int claim(Links links, int vertex, int maxFaults) {
    int previous = Links.NONE;
    int length = 0;
    for (int arc = links.firstArc(vertex); arc != Links.NONE; arc = links.next(arc)) {
      if (ownersPlusOne[arc] != 0) {
        Trouble trouble = owner(arc) == vertex ? Trouble.LOOPS : Trouble.JOINS;
        note(new Fault(trouble, vertex, arc, previous), maxFaults);
        tangled = true;
        break;
      }
      ownersPlusOne[arc] = vertex + 1;
      if (isBadTip(links.tip(arc), vertex)) {
        note(new Fault(Trouble.BAD_TIP, vertex, arc, previous), maxFaults);
      }
      previous = arc;
      length++;
    }
    return length;
  }

  /**
   * Whether an arc's tip is out of bounds. An arc of a spare vertex may lead to any record, since
   * no command follows its list.
   */
  private boolean isBadTip(int tip, int owner) {
    return owner < n ? tip < 0 || tip >= n : tip == Links.NONE;
  }

  /** Whether a graph's lists, n and m are all as they should be. This is quicker than an audit. */
  public static boolean passes(Links graph, long n, long m) {
    if (n < 0 || n > graph.vertexRecords() || m < 0) {
      return false;
    }
    long[] seen = new long[(graph.arcRecords() >> 6) + 1];
    if (markLists(graph, 0, (int) n, seen) != m || !haveTips(graph, seen, 0, n)) {
      return false;
    }
    long spare = markLists(graph, (int) n, graph.vertexRecords(), seen);
    return spare == 0 || (spare > 0 && haveTips(graph, seen, Integer.MIN_VALUE, Long.MAX_VALUE));
  }

  /**
   * Whether each marked arc has a tip, from {@code least} up to but not including {@code limit}.
   */
  private static boolean haveTips(Links graph, long[] seen, int least, long limit) {
    for (int arc = 0; arc < graph.arcRecords(); arc++) {
      int tip = graph.tip(arc);
      if ((tip == Links.NONE || tip < least || tip >= limit)
          && (seen[arc >> 6] & (1L << arc)) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Marks and counts the arcs in some vertices' lists; -1 if one is met twice. */
  private static long markLists(Links graph, int from, int to, long[] seen) {
    int[] cursors = new int[SIDE_BY_SIDE];
    long marked = 0;
    int active = 0;
    for (int vertex = from; vertex < to || active > 0; ) {
      for (; vertex < to && active < cursors.length; vertex++) {
        cursors[active] = graph.firstArc(vertex);
        active += cursors[active] == Links.NONE ? 0 : 1;
      }
      marked += active;
      active = step(graph, cursors, active, seen);
      if (active < 0) {
        return -1;
      }
    }
    return marked;
  }

  /** Marks the arcs at the cursors and moves on; returns how many lists go on, or -1. */
  private static int step(Links graph, int[] cursors, int active, long[] seen) {
    long again = 0;
    for (int index = 0; index < active; index++) {
      int arc = cursors[index];
      again |= seen[arc >> 6] & (1L << arc);
      seen[arc >> 6] |= 1L << arc;
      cursors[index] = graph.next(arc);
    }
    int left = 0;
    for (int index = 0; index < active; index++) {
      cursors[left] = cursors[index];
      left += ~cursors[index] >>> 31;
    }
    return again == 0 ? left : -1;
  }

  public List<Fault> faults() {
    return faults;
  }

  /** How many faults there are, kept or not. */
  public int faultCount() {
    return faultCount;
  }

  /** Whether a list loops or joins another, so that {@link #listedArcs} means nothing. */
  public boolean isTangled() {
    return tangled;
  }

  /** The number of arcs in the first n lists. */
  public long listedArcs() {
    return listedArcs;
  }

  /** The first vertex whose list holds an arc, or {@link Links#NONE}. */
  public int owner(int arc) {
    return ownersPlusOne[arc] - 1;
  }

  private void note(Fault fault, int maxFaults) {
    if (faultCount++ < maxFaults) {
      faults.add(fault);
    }
  }
}
