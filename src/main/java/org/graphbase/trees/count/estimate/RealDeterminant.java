package org.graphbase.trees.count.estimate;

import org.graphbase.trees.count.elimination.Elimination;
import org.graphbase.trees.count.elimination.EliminationPlan;
import org.graphbase.trees.count.elimination.Remaindering;
import org.graphbase.trees.count.matrix.FloatingPoint;
import org.graphbase.trees.count.order.Front;
import org.graphbase.trees.pieces.Heap;
import org.graphbase.trees.pieces.Piece;
import org.graphbase.trees.pieces.SharedProgress;
import org.jspecify.annotations.Nullable;

/**
 * The count of a piece from one elimination in floating point, with a bound on its error.
 *
 * <p>The count is a sum of products of weights, and a product has one factor for each member. Every
 * number in a {@link RealMatrix} is such a weight, in the graph that the earlier pivots leave. So
 * rounding once each weight that enters one of k members changes the count by at most k roundings,
 * however the matrix is conditioned.
 */
public final class RealDeterminant implements Elimination.Pivots {
  /**
   * An update is rounded in the pivot's sum, its inverse and two products. The additions take at
   * most six more rounds for four pivots.
   */
  private static final double ROUNDINGS_PER_ENTRY = 5.6;

  private final Estimate product = new Estimate();

  private RealDeterminant() {}

  /** The estimate, or null if a directed piece has a weight that is too small for a double. */
  public static @Nullable Estimate of(EliminationPlan plan, SharedProgress progress) {
    Heap.require(Elimination.peakBytes(plan));
    progress.begin("Estimating", 0);
    RealDeterminant pivots = new RealDeterminant();
    pivots.product.widen(error(plan));
    return new Elimination(plan, null, progress).run(new FloatingPoint(), pivots)
        ? pivots.product
        : null;
  }

  /** A bound on the relative error of the product of the pivots. */
  public static double error(EliminationPlan plan) {
    // A weight is rounded when it is read, and when it joins a parallel one. Sums of ones are
    // exact.
    double roundings = plan.piece.weights() == null ? 0 : 2.0 * plan.piece.arcCount();
    for (Front front : plan.fronts) {
      roundings += front.boundary;
    }
    return Estimate.ROUNDING * (roundings + ROUNDINGS_PER_ENTRY * plan.factorSize());
  }

  @Override
  public void take(Front front, int place, double[] row, double[] multipliers) {
    product.multiply(row[place]);
  }

  /** A bound on the binary logarithm of the diagonal's product, and so of the count. */
  public static double diagonalBits(Piece piece) {
    double bits = 0;
    for (double entry : piece.diagonal()) {
      bits += Remaindering.log2(entry);
    }
    // This margin exceeds the rounding error of the sums and their logarithms.
    return bits + 1 + bits * 1e-6;
  }
}
