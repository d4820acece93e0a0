package org.graphbase.trees.count;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.trees.pieces.Heap;
import org.graphbase.trees.pieces.Meter;
import org.graphbase.trees.pieces.Network;
import org.graphbase.trees.pieces.Pieces;

/** Counts spanning trees, as the product of the counts of a graph's pieces. */
public final class TreeCounter {
  private TreeCounter() {}

  public static TreeCount count(Network network, Progress progress) {
    Meter meter = new Meter(progress);
    Primes primes = new Primes();
    return product(
        network, meter, piece -> Determinant.of(network.pieces().piece(piece), primes, meter));
  }

  /**
   * The count to at least six digits, from one elimination in floating point.
   *
   * @throws GraphBaseException if the elimination is too long for six digits to be sure
   */
  public static Estimate estimate(Network network, Progress progress) {
    Meter meter = new Meter(progress);
    Estimate product = new Estimate();
    if (network.whyNone() != null) {
      product.multiply(0);
      return product;
    }
    Pieces pieces = network.pieces();
    meter.begin("Estimating", 0);
    for (int piece = 0; piece < pieces.count(); piece++) {
      int plain = pieces.plainCount(piece);
      if (plain > 0) {
        product.multiply(plain);
        continue;
      }
      EliminationPlan plan = EliminationPlan.modular(pieces.piece(piece), meter);
      Heap.require(Elimination.peakBytes(plan));
      if (product.error() + RealDeterminant.error(plan) > Estimate.MAX_ERROR) {
        throw new GraphBaseException(
            "This graph is too large to estimate: rounding could spoil the sixth digit.");
      }
      Estimate estimate = RealDeterminant.of(plan, meter);
      product.multiply(
          estimate != null
              ? estimate
              : Estimate.of(Determinant.of(plan.piece, new Primes(), meter)));
    }
    return product;
  }

  /** The product of all the pieces' counts, given a way to count one that is not plain. */
  static TreeCount product(Network network, Meter meter, IntFunction<BigInteger> counter) {
    String reason = network.whyNone();
    Pieces pieces = network.pieces();
    BigProduct product = new BigProduct();
    meter.begin("Counting", 0);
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
