package org.graphbase.trees.count.elimination;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.trees.count.matrix.Arithmetic;
import org.graphbase.trees.count.matrix.RowOperations;
import org.graphbase.trees.count.order.Front;
import org.graphbase.trees.pieces.Piece;
import org.graphbase.trees.pieces.SharedProgress;

/**
 * The share of a piece's trees that holds each arc. With Z the inverse of the piece's matrix, an
 * arc from u to v is in the share Z[v][v] - Z[v][u] of the trees, times its weight. Takahashi's
 * recurrence finds those entries from the root front down, with no entry outside the fronts, for
 * about twice the cost of the elimination. In floating point, it adds only terms of one sign.
 */
public final class SelectedInverse {
  /** Is told of each arc. */
  public interface Shares {
    /**
     * The arc's share is its weight times {@code plus - minus}: sums of at most two entries of Z.
     */
    void take(int arc, double plus, double minus);
  }

  /** A front's part of the inverse. For an undirected piece, both are the same array. */
  private record Block(double[][] rows, double[][] columns) {}

  private final Piece piece;
  private final Factors factors;
  private final Arithmetic arithmetic;
  private final SharedProgress progress;

  private SelectedInverse(
      Piece piece, Factors factors, Arithmetic arithmetic, SharedProgress progress) {
    this.piece = piece;
    this.factors = factors;
    this.arithmetic = arithmetic;
    this.progress = progress;
  }

  /** The memory of one thread: the factors, and blocks that are twice the size of the fronts. */
  public static double peakBytes(EliminationPlan plan) {
    return Factors.peakBytes(plan, true) + Elimination.peakBytes(plan);
  }

  /** Hands over the share of every arc. The factors must have been made with their multipliers. */
  public static void run(
      EliminationPlan plan,
      Factors factors,
      Arithmetic arithmetic,
      SharedProgress progress,
      Shares shares) {
    SelectedInverse inverse = new SelectedInverse(plan.piece, factors, arithmetic, progress);
    List<Block> stack = new ArrayList<>();
    stack.add(inverse.emptyBlock(plan.root()));
    for (int index = plan.fronts.size() - 1; index >= 0; index--) {
      Front front = plan.fronts.get(index);
      Block block = stack.remove(stack.size() - 1);
      for (int place = front.boundary; place < front.size(); place++) {
        inverse.extend(block, place, front.members[place]);
      }
      inverse.report(front, block.rows, shares);
      for (Front child : front.children) {
        stack.add(inverse.blockOf(child, block));
      }
    }
  }

  private void report(Front front, double[][] z, Shares shares) {
    for (int at = 0; at < front.arcs.length; at++) {
      int u = front.sources[at];
      int v = front.tips[at];
      if (u == v) {
        shares.take(front.arcs[at], z[v][v], 0);
      } else if (piece.directed()) {
        shares.take(front.arcs[at], z[v][v], z[v][u]);
      } else {
        shares.take(front.arcs[at], z[u][u] + z[v][v], 2 * z[v][u]);
      }
    }
  }

  /**
   * Extends a block of the inverse by one pivot's row and column. The rows before its place must be
   * complete.
   */
  private void extend(Block block, int place, int member) {
    double inverse = factors.inverses[member];
    double[] multipliers = factors.multipliers[member];
    double[] row = block.rows[place];
    double[] column = block.columns[place];
    RowOperations.subtractCombination(column, place, block.columns, multipliers, place, arithmetic);
    if (piece.directed()) {
      RowOperations.subtractCombination(
          row, place, block.rows, factors.rows[member], place, arithmetic);
      arithmetic.scale(row, row, place, inverse);
    }
    double corner = inverse;
    for (int at = 0; at < place; at++) {
      block.rows[at][place] = column[at];
      block.columns[at][place] = row[at];
      corner -= arithmetic.reduce(row[at] * multipliers[at]);
    }
    row[place] = arithmetic.reduce(corner);
    column[place] = row[place];
    if (place >= Elimination.LARGE_FRONT) {
      progress.advance(0);
    }
  }

  private Block emptyBlock(Front front) {
    int size = front.size();
    double[][] rows = square(size);
    return new Block(rows, piece.directed() ? square(size) : rows);
  }

  private static double[][] square(int size) {
    double[][] rows = new double[size][];
    for (int row = 0; row < size; row++) {
      rows[row] = new double[size];
    }
    return rows;
  }

  private Block blockOf(Front child, Block parent) {
    Block block = emptyBlock(child);
    select(parent.rows, child.placesInParent, block.rows);
    if (piece.directed()) {
      select(parent.columns, child.placesInParent, block.columns);
    }
    return block;
  }

  private static void select(double[][] from, int[] places, double[][] to) {
    for (int row = 0; row < places.length; row++) {
      double[] source = from[places[row]];
      double[] target = to[row];
      for (int column = 0; column < places.length; column++) {
        target[column] = source[places[column]];
      }
    }
  }
}
