package org.graphbase.trees.count;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.trees.count.ModularElimination.Pivot;
import org.jspecify.annotations.Nullable;

/**
 * How many trees of a piece hold each arc, modulo a prime. With Z the inverse of the piece's
 * matrix, an arc from u to v is in the share Z[v][v] - Z[v][u] of the trees. Takahashi's recurrence
 * finds those entries from the root front down, with no entry outside the fronts, for about twice
 * the cost of the elimination.
 */
final class SelectedInverse implements Remaindering.Worker {
  /** A front's part of the inverse. For an undirected piece, both are the same array. */
  private record Block(double[][] rows, double[][] columns) {}

  private final EliminationPlan plan;
  private final Piece piece;
  private final Meter meter;
  private final ModularElimination elimination;

  SelectedInverse(EliminationPlan plan, Meter meter) {
    this.plan = plan;
    this.meter = meter;
    piece = plan.piece;
    elimination = new ModularElimination(plan, List.of(), meter);
  }

  /** The memory of one worker: the factors, and blocks that are twice the size of the fronts. */
  static double peakBytes(EliminationPlan plan) {
    double factors = 0;
    for (Front front : plan.fronts) {
      factors += front.pivots() * (64 + 2.0 * Double.BYTES * front.size());
    }
    return factors + 2 * ModularElimination.peakBytes(plan);
  }

  /** The residues for the piece's arcs, and then for an arc from outside to each member. */
  @Override
  public int @Nullable [] residues(Modulus modulus) {
    Pivot[] pivots = new Pivot[piece.size()];
    double trees = elimination.determinant(modulus, pivots);
    if (trees == 0) {
      return null;
    }
    int[] residues = new int[piece.arcCount() + piece.size()];
    List<Block> stack = new ArrayList<>();
    stack.add(emptyBlock(plan.root()));
    for (int index = plan.fronts.size() - 1; index >= 0; index--) {
      Front front = plan.fronts.get(index);
      Block block = stack.remove(stack.size() - 1);
      double[][] z = block.rows;
      for (int place = front.boundary; place < front.size(); place++) {
        int member = front.members[place];
        extend(block, place, pivots[member], modulus);
        residues[piece.arcCount() + member] = modulus.residue(trees * z[place][place]);
      }
      for (int at = 0; at < front.arcs.length; at++) {
        int u = front.sources[at];
        int v = front.tips[at];
        double share = z[v][v] - z[v][u] + (piece.directed() ? 0 : z[u][u] - z[u][v]);
        residues[front.arcs[at]] = modulus.residue(trees * share);
      }
      for (Front child : front.children) {
        stack.add(blockOf(child, block));
      }
    }
    return residues;
  }

  /** Adds a pivot's row and column to a block that is complete before its place. */
  private void extend(Block block, int place, Pivot pivot, Modulus modulus) {
    double inverse = modulus.invert(pivot.row()[place]);
    double[] row = block.rows[place];
    double[] column = block.columns[place];
    subtractCombination(column, place, block.columns, pivot.multipliers(), modulus);
    if (piece.directed()) {
      subtractCombination(row, place, block.rows, pivot.row(), modulus);
      modulus.scale(row, row, place, inverse);
    }
    double corner = inverse;
    for (int at = 0; at < place; at++) {
      block.rows[at][place] = column[at];
      block.columns[at][place] = row[at];
      corner -= modulus.reduce(row[at] * pivot.multipliers()[at]);
    }
    row[place] = modulus.reduce(corner);
    column[place] = row[place];
    if (place >= ModularElimination.LARGE_FRONT) {
      meter.advance(0);
    }
  }

  private static void subtractCombination(
      double[] target, int size, double[][] rows, double[] factors, Modulus modulus) {
    int k = 0;
    for (; k + 4 <= size; k += 4) {
      if (k > 0 && k % Modulus.MAX_TERMS == 0) {
        modulus.reduce(target, size);
      }
      Modulus.subtractFour(
          target, size, rows, k, factors[k], factors[k + 1], factors[k + 2], factors[k + 3]);
    }
    // This adds at most three products, which fit in the margin above MAX_TERMS.
    for (; k < size; k++) {
      Modulus.subtractOne(target, size, rows[k], factors[k]);
    }
    modulus.reduce(target, size);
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
