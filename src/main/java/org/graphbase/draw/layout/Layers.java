package org.graphbase.draw.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Nodes in rows, with links only between one row and the next. Sweeps of barycentres and swaps of
 * neighbours order each row for few crossings (Sugiyama, Tagawa and Toda), and then each node moves
 * as close to those that it is linked to as its row allows.
 */
final class Layers {
  private static final int SWEEPS = 24;
  private static final int MAX_SWAPPED = 5000;

  /** A vertex, or a point where a long edge passes a row. */
  static final class Node {
    final int row;
    final double width;
    final boolean isBend;
    final List<Node> above = new ArrayList<>(2);
    final List<Node> below = new ArrayList<>(2);
    double x;
    private int place;
    private double wish;

    private Node(int row, double width, boolean isBend) {
      this.row = row;
      this.width = width;
      this.isBend = isBend;
    }
  }

  private final List<List<Node>> rows = new ArrayList<>();
  private int size;

  Node add(int row, double width, boolean isBend) {
    while (rows.size() <= row) {
      rows.add(new ArrayList<>());
    }
    Node node = new Node(row, width, isBend);
    node.place = rows.get(row).size();
    rows.get(row).add(node);
    size++;
    return node;
  }

  static void link(Node upper, Node lower) {
    upper.below.add(lower);
    lower.above.add(upper);
  }

  int rowCount() {
    return rows.size();
  }

  /** Leaves each row in the order that had the fewest crossings. */
  void order() {
    List<List<Node>> best = rows.stream().map(List::copyOf).toList();
    long fewest = crossings();
    for (int sweep = 0; sweep < (size > MAX_SWAPPED ? 6 : SWEEPS) && fewest > 0; sweep++) {
      boolean down = sweep % 2 == 0;
      for (int step = 1; step < rows.size(); step++) {
        sortByBarycentre(rows.get(down ? step : rows.size() - 1 - step), down);
      }
      for (int pass = 0; pass < 4 && size <= MAX_SWAPPED; pass++) {
        for (List<Node> row : rows) {
          swapNeighbours(row, sweep % 4 >= 2 && pass == 0);
        }
      }
      long crossings = crossings();
      if (crossings < fewest) {
        fewest = crossings;
        best = rows.stream().map(List::copyOf).toList();
      }
    }
    for (int row = 0; row < rows.size(); row++) {
      rows.set(row, new ArrayList<>(best.get(row)));
      number(rows.get(row));
    }
  }

  /** The place of a node in its row. */
  static int place(Node node) {
    return node.place;
  }

  /** Gives every node its x, and keeps the order. */
  void align() {
    for (int sweep = 0; sweep < (size > MAX_SWAPPED ? 10 : 60); sweep++) {
      for (int step = 0; step < rows.size(); step++) {
        align(rows.get(sweep % 2 == 0 ? step : rows.size() - 1 - step));
      }
    }
  }

  /**
   * Moves a row's nodes as near to their wanted x as their order allows: a weighted least squares
   * fit, by pooling adjacent violators.
   */
  private static void align(List<Node> row) {
    double[] offsets = new double[row.size()];
    double[] means = new double[row.size()];
    double[] weights = new double[row.size()];
    int[] ends = new int[row.size()];
    int pools = 0;
    for (int at = 0; at < row.size(); at++) {
      Node node = row.get(at);
      offsets[at] = at == 0 ? 0 : offsets[at - 1] + (row.get(at - 1).width + node.width) / 2;
      double weight = 1e-3;
      double sum = weight * node.x;
      for (List<Node> side : List.of(node.above, node.below)) {
        for (Node other : side) {
          // Long edges are the ones that must run straight.
          double pull = node.isBend && other.isBend ? 6 : node.isBend || other.isBend ? 1.5 : 1;
          weight += pull;
          sum += pull * other.x;
        }
      }
      double mean = sum / weight - offsets[at];
      for (; pools > 0 && means[pools - 1] > mean; pools--) {
        mean =
            (mean * weight + means[pools - 1] * weights[pools - 1]) / (weight + weights[pools - 1]);
        weight += weights[pools - 1];
      }
      means[pools] = mean;
      weights[pools] = weight;
      ends[pools++] = at + 1;
    }
    for (int at = 0, pool = 0; at < row.size(); at++) {
      pool += at == ends[pool] ? 1 : 0;
      row.get(at).x = means[pool] + offsets[at];
    }
  }

  /**
   * Sorts a row by the mean place of each node's neighbours in the adjacent row. A node with none
   * keeps its place.
   */
  private static void sortByBarycentre(List<Node> row, boolean down) {
    List<Node> linked = new ArrayList<>();
    for (Node node : row) {
      List<Node> side = down ? node.above : node.below;
      if (!side.isEmpty()) {
        node.wish = 0;
        for (Node other : side) {
          node.wish += other.place;
        }
        node.wish /= side.size();
        linked.add(node);
      }
    }
    linked.sort(Comparator.comparingDouble(node -> node.wish));
    for (int at = 0, next = 0; at < row.size(); at++) {
      if (!(down ? row.get(at).above : row.get(at).below).isEmpty()) {
        row.set(at, linked.get(next++));
      }
    }
    number(row);
  }

  /**
   * Swaps neighbours in a row where that saves crossings. Swapping on a tie as well shakes the
   * order out of a local minimum.
   */
  private static void swapNeighbours(List<Node> row, boolean onTie) {
    for (int at = 1; at < row.size(); at++) {
      Node left = row.get(at - 1);
      Node right = row.get(at);
      long gain = gain(left.above, right.above) + gain(left.below, right.below);
      if (gain > 0 || (onTie && gain == 0)) {
        row.set(at - 1, right);
        row.set(at, left);
        right.place--;
        left.place++;
      }
    }
  }

  /** How many fewer crossings there are among these links once their two nodes are swapped. */
  private static long gain(List<Node> ofLeft, List<Node> ofRight) {
    long gain = 0;
    for (Node one : ofLeft) {
      for (Node other : ofRight) {
        gain += Integer.signum(one.place - other.place);
      }
    }
    return gain;
  }

  /** Counts the inversions between each row and the next, with a Fenwick tree. */
  private long crossings() {
    long crossings = 0;
    int[] tree = new int[size + 1];
    for (int row = 1; row < rows.size(); row++) {
      int width = rows.get(row).size();
      Arrays.fill(tree, 0, width + 1, 0);
      for (Node node : rows.get(row - 1)) {
        for (Node lower : node.below) {
          for (int at = width - lower.place - 1; at > 0; at -= at & -at) {
            crossings += tree[at];
          }
        }
        for (Node lower : node.below) {
          for (int at = width - lower.place; at <= width; at += at & -at) {
            tree[at]++;
          }
        }
      }
    }
    return crossings;
  }

  private static void number(List<Node> row) {
    for (int at = 0; at < row.size(); at++) {
      row.get(at).place = at;
    }
  }
}
