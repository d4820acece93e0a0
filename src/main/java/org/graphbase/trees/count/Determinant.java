package org.graphbase.trees.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.graphbase.trees.count.ExactElimination.Remainder;
import org.graphbase.trees.pieces.Meter;
import org.graphbase.trees.pieces.Piece;
import org.jspecify.annotations.Nullable;

/**
 * The exact count of one piece, by the method that is likely to be quickest. A wrong choice costs
 * time, and never changes the result.
 */
final class Determinant {
  /**
   * Lifting may find only a small divisor, so it is tried only if it costs this share of the rest.
   */
  private static final double WORTH_LIFTING = 0.35;

  private Determinant() {}

  static BigInteger of(Piece piece, Primes primes, Meter meter) {
    if (piece.size() <= EliminationPlan.TINY) {
      Estimate estimate = RealDeterminant.of(EliminationPlan.modular(piece, meter), meter);
      BigInteger sure = estimate == null ? null : estimate.integer();
      if (sure != null) {
        return sure;
      }
    }
    EliminationPlan plan = EliminationPlan.mixed(piece, meter);
    if (plan.root().exact) {
      return ExactElimination.run(plan, meter).get(0).determinant();
    }
    double bits = boundBits(plan, meter);
    if (plan.cost > EliminationPlan.QUICK) {
      LatticeDeterminant lattice = LatticeDeterminant.of(piece);
      double lifting = Lifting.cost(plan, bits);
      if (lattice != null && lattice.cost(bits) < Math.min(plan.cost, lifting / WORTH_LIFTING)) {
        return lattice.value(bits, primes, meter);
      } else if (lifting < WORTH_LIFTING * plan.cost) {
        return byFronts(plan, bits, new Lifting(plan, meter), primes, meter);
      }
    }
    return byFronts(plan, bits, null, primes, meter);
  }

  /** A bound on the binary logarithm of the count, and as a rule a very close one. */
  static double boundBits(EliminationPlan plan, Meter meter) {
    Estimate estimate = RealDeterminant.of(plan, meter);
    return estimate == null ? diagonalBits(plan.piece) : estimate.bits();
  }

  /** A bound on the binary logarithm of the diagonal's product, and so of the count. */
  static double diagonalBits(Piece piece) {
    double bits = 0;
    for (double entry : piece.diagonal()) {
      bits += Remaindering.log2(entry);
    }
    // This margin exceeds the rounding error of the sums and their logarithms.
    return bits + 1 + bits * 1e-6;
  }

  /** Follows the plan, with just enough primes for what a lifting's divisor leaves of the count. */
  static BigInteger byFronts(
      EliminationPlan plan, double bits, @Nullable Lifting lifting, Primes primes, Meter meter) {
    Primes.requireEnoughFor(bits);
    BigInteger divisor = lifting == null ? BigInteger.ONE : lifting.divisor(bits, primes);
    int[] divisorLimbs = Limbs.of(divisor);
    List<Handover> handovers = handovers(plan, meter);
    Remaindering remaindering = new Remaindering(bits - Remaindering.log2(divisor), primes, meter);
    remaindering.collect(
        "Counting",
        plan.costPerPrime(),
        Elimination.peakBytes(plan),
        0,
        () -> {
          Elimination elimination = new Elimination(plan, handovers, meter);
          return modulus -> {
            Double known = lifting == null ? null : lifting.determinant(modulus.prime);
            double determinant = known != null ? known : elimination.determinant(modulus);
            double inverse = modulus.invert(Limbs.residue(divisorLimbs, modulus));
            return determinant == 0 ? null : new int[] {modulus.residue(determinant * inverse)};
          };
        });
    return remaindering.value(0).multiply(divisor);
  }

  private static List<Handover> handovers(EliminationPlan plan, Meter meter) {
    Remainder[] byIndex = new Remainder[plan.fronts.size()];
    for (Remainder remainder : ExactElimination.run(plan, meter)) {
      byIndex[remainder.front().index] = remainder;
    }
    List<Handover> handovers = new ArrayList<>();
    for (Front front : plan.fronts) {
      for (Front child : front.children) {
        if (child.exact && !front.exact) {
          handovers.add(new Handover(plan.piece, byIndex[child.index]));
        }
      }
    }
    return handovers;
  }
}
