package org.graphbase.trees.count;

import java.math.BigInteger;
import org.graphbase.trees.count.elimination.EliminationPlan;
import org.graphbase.trees.count.elimination.Factors;
import org.graphbase.trees.count.elimination.Remaindering;
import org.graphbase.trees.count.elimination.SelectedInverse;
import org.graphbase.trees.count.matrix.Modulus;
import org.graphbase.trees.count.matrix.Primes;
import org.graphbase.trees.pieces.Heap;
import org.graphbase.trees.pieces.Piece;
import org.graphbase.trees.pieces.SharedProgress;
import org.jspecify.annotations.Nullable;

/**
 * The exact counts within one piece.
 *
 * @param trees the piece's count
 * @param byArc for each arc, the count of the trees that hold it, divided by its weight
 */
record ArcCounts(BigInteger trees, BigInteger[] byArc) {
  /** Counts the piece first, since that count bounds the counts of all its arcs. */
  static ArcCounts of(Piece piece, Primes primes, SharedProgress progress) {
    EliminationPlan plan = EliminationPlan.modular(piece, progress);
    double working = SelectedInverse.peakBytes(plan);
    Heap.require(working);
    BigInteger trees = Determinant.of(piece, primes, progress);
    int bits = trees.bitLength();
    int arcs = piece.arcCount();
    double residueBytes = (double) arcs * Integer.BYTES * (bits / (Modulus.BITS - 1.0) + 2);
    double resultBytes = arcs * (64 + bits / 8.0);
    Heap.require(residueBytes + Math.max(working, resultBytes));

    Remaindering remaindering = new Remaindering(bits, primes, progress);
    remaindering.collect(
        "Counting by edge",
        3 * plan.costPerPrime(),
        working,
        residueBytes,
        () -> modulus -> residues(plan, modulus, progress));
    progress.begin("Combining the residues", arcs);
    BigInteger[] byArc = new BigInteger[arcs];
    boolean quick = 10.0 * arcs * bits < EliminationPlan.QUICK;
    progress.runJobs(
        quick ? 1 : Runtime.getRuntime().availableProcessors(),
        arcs,
        arc -> {
          byArc[arc] = remaindering.value(arc);
          progress.advance(1);
        });
    return new ArcCounts(trees, byArc);
  }

  private static int @Nullable [] residues(
      EliminationPlan plan, Modulus modulus, SharedProgress progress) {
    Factors factors = Factors.of(plan, modulus, true, progress);
    if (factors == null) {
      return null;
    }
    double trees = factors.determinant(modulus);
    int[] residues = new int[plan.piece.arcCount()];
    SelectedInverse.run(
        plan,
        factors,
        modulus,
        progress,
        (arc, plus, minus) -> residues[arc] = modulus.residue(trees * (plus - minus)));
    return residues;
  }
}
