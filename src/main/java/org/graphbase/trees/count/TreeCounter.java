package org.graphbase.trees.count;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.trees.count.digits.BigProduct;
import org.graphbase.trees.count.elimination.Elimination;
import org.graphbase.trees.count.elimination.EliminationPlan;
import org.graphbase.trees.count.estimate.Estimate;
import org.graphbase.trees.count.estimate.RealDeterminant;
import org.graphbase.trees.count.matrix.Primes;
import org.graphbase.trees.pieces.Heap;
import org.graphbase.trees.pieces.Network;
import org.graphbase.trees.pieces.Pieces;
import org.graphbase.trees.pieces.SharedProgress;

/** Counts spanning trees, as the product of the counts of a graph's pieces. */
public final class TreeCounter {
  private TreeCounter() {}

  public static TreeCount count(Network network, Progress progress) {
    SharedProgress sharedProgress = new SharedProgress(progress);
    Primes primes = new Primes();
    return product(
        network,
        sharedProgress,
        piece -> Determinant.of(network.pieces().piece(piece), primes, sharedProgress));
  }

  /**
   * The count to at least six digits, from one elimination in floating point.
   *
   * @throws GraphBaseException if the elimination is too long for six digits to be sure
   */
  public static Estimate estimate(Network network, Progress progress) {
    SharedProgress sharedProgress = new SharedProgress(progress);
    Estimate product = new Estimate();
    if (network.whyNone() != null) {
      product.multiply(0);
      return product;
    }
    Pieces pieces = network.pieces();
    sharedProgress.begin("Estimating", 0);
    for (int piece = 0; piece < pieces.count(); piece++) {
      int plain = pieces.plainCount(piece);
      if (plain > 0) {
        product.multiply(plain);
        continue;
      }
      EliminationPlan plan = EliminationPlan.modular(pieces.piece(piece), sharedProgress);
      Heap.require(Elimination.peakBytes(plan));
      if (product.error() + RealDeterminant.error(plan) > Estimate.MAX_ERROR) {
        throw new GraphBaseException(
            "This graph is too large to estimate: rounding could spoil the sixth digit.");
      }
      Estimate estimate = RealDeterminant.of(plan, sharedProgress);
      product.multiply(
          estimate != null
              ? estimate
              : Estimate.of(Determinant.of(plan.piece, new Primes(), sharedProgress)));
    }
    return product;
  }

  /** The product of all the pieces' counts, given a way to count one that is not plain. */
  static TreeCount product(
      Network network, SharedProgress sharedProgress, IntFunction<BigInteger> counter) {
    String reason = network.whyNone();
    Pieces pieces = network.pieces();
    BigProduct product = new BigProduct();
    sharedProgress.begin("Counting", 0);
    for (int piece = 0; reason == null && piece < pieces.count(); piece++) {
      int plain = pieces.plainCount(piece);
      if (plain > 0) {
        product.multiply(plain);
      } else {
        product.multiply(counter.apply(piece));
      }
    }
    return new TreeCount(product, reason);
  }
}
