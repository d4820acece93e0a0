package org.graphbase.trees.count;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Builds and lays out the tree of fronts. A list of fronts has every child before its parent. */
final class Fronts {
  private Fronts() {}

  /** The fronts of an order. A piece is connected, so the last front is the only root. */
  static List<Front> of(Piece piece, int[] order, Meter meter) {
    int size = piece.size();
    int[] ranks = new int[size];
    for (int rank = 0; rank < size; rank++) {
      ranks[order[rank]] = rank;
    }
    int[][] incidences = piece.incidences();
    // A front waits, under the last member of its boundary, in a list linked by index.
    int[] firstWaiting = new int[size];
    Arrays.fill(firstWaiting, -1);
    int[] nextWaiting = new int[size];
    Front[] byPivot = new Front[size];
    RankSet union = new RankSet(size);
    for (int rank = 0; rank < size; rank++) {
      int pivot = order[rank];
      union.clear();
      union.add(rank);
      for (int arc : incidences[pivot]) {
        union.add(Math.max(rank, ranks[piece.otherEnd(arc, pivot)]));
      }
      List<Front> children = new ArrayList<>(2);
      for (int at = firstWaiting[rank]; at >= 0; at = nextWaiting[at]) {
        children.add(byPivot[at]);
        for (int place = 0; place < byPivot[at].boundary; place++) {
          union.add(ranks[byPivot[at].members[place]]);
        }
      }
      Front front;
      if (children.size() == 1 && children.get(0).boundary == union.count) {
        front = children.get(0);
        front.boundary--;
      } else {
        front = new Front(union.membersLatestFirst(order), union.count - 1);
        front.children = children;
      }
      byPivot[rank] = front;
      if (front.boundary > 0) {
        int parent = ranks[front.members[front.boundary - 1]];
        nextWaiting[rank] = firstWaiting[parent];
        firstWaiting[parent] = rank;
      }
      meter.advance(0);
    }
    return below(byPivot[size - 1]);
  }

  /** A front and all below it, each subtree in one run, and each front with its index set. */
  static List<Front> below(Front root) {
    List<Front> fronts = new ArrayList<>();
    Deque<Front> stack = new ArrayDeque<>();
    stack.push(root);
    while (!stack.isEmpty()) {
      Front front = stack.pop();
      fronts.add(front);
      for (Front child : front.children) {
        stack.push(child);
      }
    }
    Collections.reverse(fronts);
    for (int index = 0; index < fronts.size(); index++) {
      fronts.get(index).index = index;
    }
    return fronts;
  }

  /** Gives each front its arcs, and its places in its parent, once the tree has its final shape. */
  static void connect(Piece piece, List<Front> fronts) {
    int[][] incidences = piece.incidences();
    int[] places = new int[piece.size()];
    boolean[] taken = new boolean[piece.arcCount()];
    int[] arcs = new int[piece.arcCount()];
    for (Front front : fronts) {
      for (int place = 0; place < front.size(); place++) {
        places[front.members[place]] = place;
      }
      for (Front child : front.children) {
        child.placesInParent = new int[child.boundary];
        for (int place = 0; place < child.boundary; place++) {
          child.placesInParent[place] = places[child.members[place]];
        }
      }
      int count = 0;
      for (int place = front.boundary; place < front.size(); place++) {
        for (int arc : incidences[front.members[place]]) {
          if (!taken[arc]) {
            taken[arc] = true;
            arcs[count++] = arc;
          }
        }
      }
      front.arcs = Arrays.copyOf(arcs, count);
      front.sources = new int[count];
      front.tips = new int[count];
      for (int at = 0; at < count; at++) {
        front.sources[at] = places[piece.sources()[arcs[at]]];
        front.tips[at] = places[piece.tips()[arcs[at]]];
      }
    }
  }

  /** Adds a front's own arcs to its matrix, and those that enter its pivots from outside. */
  static void addArcs(Piece piece, Front front, double[][] rows) {
    for (int place = front.boundary; place < front.size(); place++) {
      rows[place][place] += piece.entries()[front.members[place]];
    }
    for (int at = 0; at < front.arcs.length; at++) {
      int source = front.sources[at];
      int tip = front.tips[at];
      rows[tip][tip]++;
      if (piece.directed()) {
        rows[source][tip]--;
      } else {
        rows[source][source]++;
        rows[Math.max(source, tip)][Math.min(source, tip)]--;
      }
    }
  }

  static double[][] zeros(Piece piece, int size) {
    double[][] rows = new double[size][];
    for (int row = 0; row < size; row++) {
      rows[row] = new double[piece.rowLength(row, size)];
    }
    return rows;
  }

  private static final class RankSet {
    private final int[] ranks;
    private final int[] stamps;
    private int stamp;
    int count;

    RankSet(int size) {
      ranks = new int[size];
      stamps = new int[size];
    }

    void clear() {
      stamp++;
      count = 0;
    }

    void add(int rank) {
      if (stamps[rank] != stamp) {
        stamps[rank] = stamp;
        ranks[count++] = rank;
      }
    }

    int[] membersLatestFirst(int[] order) {
      Arrays.sort(ranks, 0, count);
      int[] members = new int[count];
      for (int place = 0; place < count; place++) {
        members[place] = order[ranks[count - 1 - place]];
      }
      return members;
    }
  }
}
