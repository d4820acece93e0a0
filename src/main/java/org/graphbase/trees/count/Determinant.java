package org.graphbase.trees.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.graphbase.trees.count.ExactElimination.Remainder;

/** The count of one piece. */
final class Determinant {
  private Determinant() {}

  static BigInteger of(EliminationPlan plan, Primes primes, Meter meter) {
    double bytes = ModularElimination.peakBytes(plan);
    Heap.require(bytes);
    List<Remainder> remainders = ExactElimination.run(plan, meter);
    if (plan.root().exact) {
      return remainders.get(0).determinant();
    }
    Remainder[] byIndex = new Remainder[plan.fronts.size()];
    for (Remainder remainder : remainders) {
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
    Remaindering remaindering = new Remaindering(boundBits(plan, remainders), primes, meter);
    remaindering.collect(
        "Counting",
        plan.costPerPrime(),
        bytes,
        0,
        () -> {
          ModularElimination elimination = new ModularElimination(plan, handovers, meter);
          return modulus -> {
            double determinant = elimination.determinant(modulus, null);
            return determinant == 0 ? null : new int[] {modulus.residue(determinant)};
          };
        });
    return remaindering.value(0);
  }

  /**
   * The binary logarithm of a bound: the exact subtrees' determinants times the diagonal of the
   * matrix that they leave, which is an M-matrix again. No term of a diagonal entry is negative, so
   * its sum loses nothing to cancellation.
   */
  private static double boundBits(EliminationPlan plan, List<Remainder> remainders) {
    Piece piece = plan.piece;
    double bits = 0;
    double[] diagonal = new double[piece.size()];
    for (Remainder remainder : remainders) {
      double divisor = log2(remainder.determinant());
      bits += divisor;
      for (int place = 0; place < remainder.front().boundary; place++) {
        double share = Math.pow(2, log2(remainder.rows()[place][place]) - divisor);
        // A share too small for a double must still count.
        diagonal[remainder.front().members[place]] += Math.max(share, Double.MIN_NORMAL);
      }
    }
    for (Front front : plan.fronts) {
      if (front.exact) {
        continue;
      }
      for (int arc : front.arcs) {
        diagonal[piece.tips()[arc]]++;
        diagonal[piece.sources()[arc]] += piece.directed() ? 0 : 1;
      }
      for (int place = front.boundary; place < front.size(); place++) {
        int member = front.members[place];
        bits += Remaindering.log2(diagonal[member] + piece.entries()[member]);
      }
    }
    // This margin exceeds the rounding error of millions of logarithms, each right to 9 places.
    return bits + 1 + bits * 1e-6;
  }

  private static double log2(BigInteger number) {
    int shift = Math.max(0, number.bitLength() - Long.SIZE);
    return shift + Remaindering.log2(number.shiftRight(shift).doubleValue());
  }
}
