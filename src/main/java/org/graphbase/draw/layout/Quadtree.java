package org.graphbase.draw.layout;

import java.util.Arrays;
import org.graphbase.draw.geometry.Box;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.geometry.Points;

/**
 * Sums the repulsion between all vertices in n log n time, by taking a distant cell as one body
 * (Barnes and Hut). The cells are kept in preorder, each with the index of the first cell that is
 * not below it, so that a walk needs no stack.
 */
final class Quadtree {
  private static final int MAX_DEPTH = 24;

  /** A cell counts as one body if its squared distance exceeds this many times its squared side. */
  private static final double FAR = 1.0;

  private static final int X = 0;
  private static final int Y = 1;
  private static final int MASS = 2;
  private static final int REACH = 3;

  private final Points points;

  /** The vertices in the order of their cells, in which neighbours in the plane are close. */
  final int[] order;

  private final double[] cells;
  private final int[] skips;
  private int count;

  Quadtree(Points points) {
    this.points = points;
    order = new int[points.size()];
    Arrays.setAll(order, vertex -> vertex);
    skips = new int[2 * order.length];
    cells = new double[4 * skips.length];
  }

  /** Sorts the vertices into cells by where they are now. */
  void build() {
    Box bounds = points.bounds();
    count = 0;
    divide(
        0, order.length, bounds.left(), bounds.top(), Math.max(bounds.width(), bounds.height()), 0);
  }

  /** The push on a place, where each body pushes with the inverse of its distance. */
  Point repulsion(double x, double y) {
    double pushX = 0;
    double pushY = 0;
    for (int cell = 0; cell < count; ) {
      double dx = x - cells[4 * cell + X];
      double dy = y - cells[4 * cell + Y];
      double square = dx * dx + dy * dy;
      if (square >= cells[4 * cell + REACH]) {
        double strength = cells[4 * cell + MASS] / (square + 1e-9);
        pushX += strength * dx;
        pushY += strength * dy;
        cell = skips[cell];
      } else {
        cell++;
      }
    }
    return new Point(pushX, pushY);
  }

  private void divide(int from, int to, double left, double top, double side, int depth) {
    if (from == to) {
      return;
    } else if (to - from == 1 || depth == MAX_DEPTH) {
      int leaf = count++;
      cells[4 * leaf + X] = points.x[order[from]];
      cells[4 * leaf + Y] = points.y[order[from]];
      cells[4 * leaf + MASS] = to - from;
      cells[4 * leaf + REACH] = 0;
      skips[leaf] = count;
      return;
    }
    double half = side / 2;
    int middle = partition(from, to, points.y, top + half);
    int upper = partition(from, middle, points.x, left + half);
    int lower = partition(middle, to, points.x, left + half);
    int most =
        Math.max(Math.max(upper - from, middle - upper), Math.max(lower - middle, to - lower));
    // A cell with one child is left out, so there are fewer cells than twice the vertices.
    int cell = most == to - from ? -1 : count++;
    divide(from, upper, left, top, half, depth + 1);
    divide(upper, middle, left + half, top, half, depth + 1);
    divide(middle, lower, left, top + half, half, depth + 1);
    divide(lower, to, left + half, top + half, half, depth + 1);
    if (cell >= 0) {
      sumChildren(cell, to - from, side);
    }
  }

  private void sumChildren(int cell, int mass, double side) {
    double x = 0;
    double y = 0;
    for (int child = cell + 1; child < count; child = skips[child]) {
      x += cells[4 * child + X] * cells[4 * child + MASS];
      y += cells[4 * child + Y] * cells[4 * child + MASS];
    }
    cells[4 * cell + X] = x / mass;
    cells[4 * cell + Y] = y / mass;
    cells[4 * cell + MASS] = mass;
    cells[4 * cell + REACH] = FAR * side * side;
    skips[cell] = count;
  }

  private int partition(int from, int to, double[] coordinates, double limit) {
    int below = from;
    for (int at = from; at < to; at++) {
      int vertex = order[at];
      if (coordinates[vertex] < limit) {
        order[at] = order[below];
        order[below++] = vertex;
      }
    }
    return below;
  }
}
