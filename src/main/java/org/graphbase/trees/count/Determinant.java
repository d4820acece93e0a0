package org.graphbase.trees.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.graphbase.trees.count.elimination.Elimination;
import org.graphbase.trees.count.elimination.EliminationPlan;
import org.graphbase.trees.count.elimination.ExactElimination;
import org.graphbase.trees.count.elimination.ExactElimination.Remainder;
import org.graphbase.trees.count.elimination.ExactRemainder;
import org.graphbase.trees.count.elimination.Remaindering;
import org.graphbase.trees.count.estimate.Estimate;
import org.graphbase.trees.count.estimate.RealDeterminant;
import org.graphbase.trees.count.lattice.LatticeDeterminant;
import org.graphbase.trees.count.lifting.Lifting;
import org.graphbase.trees.count.matrix.Limbs;
import org.graphbase.trees.count.matrix.Primes;
import org.graphbase.trees.count.order.Front;
import org.graphbase.trees.pieces.Piece;
import org.graphbase.trees.pieces.SharedProgress;
import org.jspecify.annotations.Nullable;

/**
 * The exact count of one piece, by the method that is likely to be quickest. A wrong choice costs
 * time, and never changes the result.
 */
final class Determinant {
  /**
   * Lifting is tried only if it costs less than this share of the other methods, since it may find
   * only a small divisor.
   */
  private static final double WORTH_LIFTING = 0.35;

  private Determinant() {}

  static BigInteger of(Piece piece, Primes primes, SharedProgress progress) {
    if (piece.size() <= EliminationPlan.TINY) {
      Estimate estimate = RealDeterminant.of(EliminationPlan.modular(piece, progress), progress);
      BigInteger sure = estimate == null ? null : estimate.integer();
      if (sure != null) {
        return sure;
      }
    }
    EliminationPlan plan = EliminationPlan.mixed(piece, progress);
    if (plan.root().exact) {
      return ExactElimination.run(plan, progress).get(0).determinant();
    }
    double bits = boundBits(plan, progress);
    if (plan.cost > EliminationPlan.QUICK) {
      LatticeDeterminant lattice = LatticeDeterminant.of(piece);
      double lifting = Lifting.cost(plan, bits);
      if (lattice != null && lattice.cost(bits) < Math.min(plan.cost, lifting / WORTH_LIFTING)) {
        return lattice.value(bits, primes, progress);
      } else if (lifting < WORTH_LIFTING * plan.cost) {
        return byFronts(plan, bits, new Lifting(plan, progress), primes, progress);
      }
    }
    return byFronts(plan, bits, null, primes, progress);
  }

  /** A bound on the binary logarithm of the count, and as a rule a very close one. */
  static double boundBits(EliminationPlan plan, SharedProgress progress) {
    Estimate estimate = RealDeterminant.of(plan, progress);
    return estimate == null ? RealDeterminant.diagonalBits(plan.piece) : estimate.bits();
  }

  /** Follows the plan, with just enough primes for what a lifting's divisor leaves of the count. */
  static BigInteger byFronts(
      EliminationPlan plan,
      double bits,
      @Nullable Lifting lifting,
      Primes primes,
      SharedProgress progress) {
    Primes.requireEnoughFor(bits);
    BigInteger divisor = lifting == null ? BigInteger.ONE : lifting.divisor(bits, primes);
    int[] divisorLimbs = Limbs.of(divisor);
    List<ExactRemainder> remainders = remainders(plan, progress);
    Remaindering remaindering =
        new Remaindering(bits - Remaindering.log2(divisor), primes, progress);
    remaindering.collect(
        "Counting",
        plan.costPerPrime(),
        Elimination.peakBytes(plan),
        0,
        () -> {
          Elimination elimination = new Elimination(plan, remainders, progress);
          return modulus -> {
            Double known = lifting == null ? null : lifting.determinant(modulus.prime);
            double determinant = known != null ? known : elimination.determinant(modulus);
            double inverse = modulus.invert(Limbs.residue(divisorLimbs, modulus));
            return determinant == 0 ? null : new int[] {modulus.residue(determinant * inverse)};
          };
        });
    return remaindering.value(0).multiply(divisor);
  }

  private static List<ExactRemainder> remainders(EliminationPlan plan, SharedProgress progress) {
    Remainder[] byIndex = new Remainder[plan.fronts.size()];
    for (Remainder remainder : ExactElimination.run(plan, progress)) {
      byIndex[remainder.front().index] = remainder;
    }
    List<ExactRemainder> remainders = new ArrayList<>();
    for (Front front : plan.fronts) {
      for (Front child : front.children) {
        if (child.exact && !front.exact) {
          remainders.add(new ExactRemainder(plan.piece, byIndex[child.index]));
        }
      }
    }
    return remainders;
  }
}
