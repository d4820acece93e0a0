package org.graphbase.trees.count.lifting;

import org.graphbase.trees.count.elimination.EliminationPlan;
import org.graphbase.trees.count.elimination.Factors;
import org.graphbase.trees.count.matrix.Modulus;
import org.graphbase.trees.count.matrix.RowOperations;
import org.graphbase.trees.count.order.Front;

/** Solves a piece's linear system modulo a prime, for one right side after another. */
final class ModularSolver {
  private final EliminationPlan plan;
  private final Factors factors;
  private final Modulus modulus;

  /** The values of one front's members. */
  private final double[] local;

  /**
   * Creates a solver. For a directed piece, the factors must have been made with their multipliers.
   */
  ModularSolver(EliminationPlan plan, Factors factors, Modulus modulus) {
    this.plan = plan;
    this.factors = factors;
    this.modulus = modulus;
    local = new double[plan.piece.size()];
  }

  /** Replaces a reduced right side by the reduced solution. */
  void solve(double[] values) {
    for (Front front : plan.fronts) {
      gather(front, values);
      eliminate(front);
      for (int place = 0; place < front.size(); place++) {
        values[front.members[place]] = modulus.reduce(local[place]);
      }
    }
    for (int index = plan.fronts.size() - 1; index >= 0; index--) {
      Front front = plan.fronts.get(index);
      gather(front, values);
      substitute(front);
      for (int place = front.boundary; place < front.size(); place++) {
        values[front.members[place]] = local[place];
      }
    }
  }

  private void gather(Front front, double[] values) {
    for (int place = 0; place < front.size(); place++) {
      local[place] = values[front.members[place]];
    }
  }

  /** Applies a front's pivots to the right side, four in a pass. */
  private void eliminate(Front front) {
    double[][] columns = new double[4][];
    double[] scales = new double[4];
    int place = front.size() - 1;
    for (int terms = 0; place >= front.boundary; terms += 4) {
      if (terms + 4 > Modulus.MAX_TERMS) {
        modulus.reduce(local, place + 1);
        terms = 0;
      }
      int count = Math.min(4, place + 1 - front.boundary);
      int rest = place + 1 - count;
      for (int k = 0; k < count; k++, place--) {
        int member = front.members[place];
        double value = modulus.reduce(local[place]);
        // A symmetric matrix's multipliers are its rows divided by the pivots.
        columns[k] = plan.piece.directed() ? factors.multipliers[member] : factors.rows[member];
        scales[k] =
            plan.piece.directed() ? value : modulus.reduce(value * factors.inverses[member]);
        for (int at = rest; at < place; at++) {
          local[at] -= scales[k] * columns[k][at];
        }
      }
      if (count == 4) {
        RowOperations.subtractFour(
            local, rest, columns, 0, scales[0], scales[1], scales[2], scales[3]);
      }
      for (int k = 0; count < 4 && k < count; k++) {
        RowOperations.subtractOne(local, rest, columns[k], scales[k]);
      }
    }
  }

  /** Finds the values of a front's pivots from those of its boundary. */
  private void substitute(Front front) {
    for (int place = front.boundary; place < front.size(); place++) {
      int member = front.members[place];
      double rest = modulus.reduce(local[place] - product(factors.rows[member], place));
      local[place] = modulus.reduce(rest * factors.inverses[member]);
    }
  }

  /**
   * The product of a row and the first values. It keeps four separate sums, so that the additions
   * can overlap.
   */
  private double product(double[] row, int length) {
    double[] values = local;
    double total = 0;
    int at = 0;
    while (at + 4 <= length) {
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      for (int end = Math.min(length - 3, at + 4 * Modulus.MAX_TERMS); at < end; at += 4) {
        a += row[at] * values[at];
        b += row[at + 1] * values[at + 1];
        c += row[at + 2] * values[at + 2];
        d += row[at + 3] * values[at + 3];
      }
      total += (modulus.reduce(a) + modulus.reduce(b)) + (modulus.reduce(c) + modulus.reduce(d));
    }
    for (; at < length; at++) {
      total += row[at] * values[at];
    }
    return total;
  }
}
