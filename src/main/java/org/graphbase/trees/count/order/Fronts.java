package org.graphbase.trees.count.order;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.graphbase.trees.pieces.Piece;
import org.graphbase.trees.pieces.SharedProgress;

/** Builds and lays out the tree of fronts. A list of fronts has every child before its parent. */
public final class Fronts {
  private Fronts() {}

  /** The fronts of an order. A piece is connected, so the last front is the only root. */
  public static List<Front> of(Piece piece, int[] order, SharedProgress progress) {
    int size = piece.size();
    int[] ranks = new int[size];
    for (int rank = 0; rank < size; rank++) {
      ranks[order[rank]] = rank;
    }
    int[][] neighbours = piece.neighbours();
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
      for (int neighbour : neighbours[pivot]) {
        union.add(Math.max(rank, ranks[neighbour]));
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
      progress.advance(0);
    }
    return below(byPivot[size - 1]);
  }

  /** A front and all below it, each subtree in one run, and each front with its index set. */
  public static List<Front> below(Front root) {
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
  public static void connect(Piece piece, List<Front> fronts) {
    int[] owners = new int[piece.size()];
    for (Front front : fronts) {
      for (int place = front.boundary; place < front.size(); place++) {
        owners[front.members[place]] = front.index;
      }
    }
    int[] counts = new int[fronts.size()];
    for (int arc = 0; arc < piece.arcCount(); arc++) {
      counts[Math.min(owners[piece.sources()[arc]], owners[piece.tips()[arc]])]++;
    }
    int[][] arcs = new int[fronts.size()][];
    for (int index = 0; index < arcs.length; index++) {
      arcs[index] = new int[counts[index]];
    }
    for (int arc = piece.arcCount() - 1; arc >= 0; arc--) {
      int owner = Math.min(owners[piece.sources()[arc]], owners[piece.tips()[arc]]);
      arcs[owner][--counts[owner]] = arc;
    }
    int[] places = new int[piece.size()];
    for (Front front : fronts) {
      connect(piece, front, arcs[front.index], places);
    }
  }

  private static void connect(Piece piece, Front front, int[] arcs, int[] places) {
    for (int place = 0; place < front.size(); place++) {
      places[front.members[place]] = place;
    }
    for (Front child : front.children) {
      child.placesInParent = placesOf(child.members, child.boundary, places);
    }
    front.arcs = arcs;
    front.sources = new int[arcs.length];
    front.tips = new int[arcs.length];
    for (int at = 0; at < arcs.length; at++) {
      front.sources[at] = places[piece.sources()[arcs[at]]];
      front.tips[at] = places[piece.tips()[arcs[at]]];
    }
  }

  private static int[] placesOf(int[] members, int count, int[] places) {
    int[] result = new int[count];
    for (int at = 0; at < count; at++) {
      result[at] = places[members[at]];
    }
    return result;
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
