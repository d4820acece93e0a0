package org.graphbase.trees.count.elimination;

import java.util.Arrays;
import org.graphbase.trees.count.matrix.Arithmetic;
import org.graphbase.trees.count.matrix.Modulus;
import org.graphbase.trees.count.order.Front;
import org.graphbase.trees.pieces.SharedProgress;
import org.jspecify.annotations.Nullable;

/**
 * A piece's matrix as the product of two triangular ones: what each member's elimination leaves.
 */
public final class Factors implements Elimination.Pivots {
  /** For each member, its row in its front, which ends in the pivot. */
  public final double[][] rows;

  /** For each member, its column divided by the pivot; not kept if the rows will do. */
  public final double[][] multipliers;

  public final double[] inverses;
  private final Arithmetic arithmetic;
  private final boolean withMultipliers;

  private Factors(int size, Arithmetic arithmetic, boolean withMultipliers) {
    this.arithmetic = arithmetic;
    this.withMultipliers = withMultipliers;
    rows = new double[size][];
    multipliers = new double[withMultipliers ? size : 0][];
    inverses = new double[size];
  }

  /** The factors, or null if a pivot has no inverse. */
  public static @Nullable Factors of(
      EliminationPlan plan,
      Arithmetic arithmetic,
      boolean withMultipliers,
      SharedProgress progress) {
    Factors factors = new Factors(plan.piece.size(), arithmetic, withMultipliers);
    return new Elimination(plan, null, progress).run(arithmetic, factors) ? factors : null;
  }

  /** The most memory that finding the factors takes. */
  public static double peakBytes(EliminationPlan plan, boolean withMultipliers) {
    double each = Double.BYTES * plan.factorSize() + 32.0 * plan.piece.size();
    return (withMultipliers ? 2 : 1) * each + Elimination.peakBytes(plan);
  }

  /** The product of the pivots. */
  public double determinant(Modulus modulus) {
    double product = 1;
    for (double[] row : rows) {
      product = modulus.reduce(product * row[row.length - 1]);
    }
    return product;
  }

  @Override
  public void take(Front front, int place, double[] row, double[] column) {
    int member = front.members[place];
    rows[member] = row.length == place + 1 ? row : Arrays.copyOf(row, place + 1);
    inverses[member] = arithmetic.invert(row[place]);
    if (withMultipliers) {
      multipliers[member] = Arrays.copyOf(column, place);
    }
  }
}
