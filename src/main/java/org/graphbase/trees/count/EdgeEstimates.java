package org.graphbase.trees.count;

import java.util.HashMap;
import java.util.Map;
import org.graphbase.graph.Graph;
import org.graphbase.support.Progress;
import org.graphbase.trees.count.elimination.EliminationPlan;
import org.graphbase.trees.count.elimination.Factors;
import org.graphbase.trees.count.elimination.SelectedInverse;
import org.graphbase.trees.count.estimate.Estimate;
import org.graphbase.trees.count.estimate.RealDeterminant;
import org.graphbase.trees.count.matrix.FloatingPoint;
import org.graphbase.trees.count.matrix.Primes;
import org.graphbase.trees.pieces.Heap;
import org.graphbase.trees.pieces.Network;
import org.graphbase.trees.pieces.Piece;
import org.graphbase.trees.pieces.SharedProgress;

/**
 * The share of the spanning trees that holds each edge, in floating point. A share is a difference
 * of entries of the inverse, so it can lose digits; a piece where too few are left is counted
 * exactly.
 */
public final class EdgeEstimates extends EdgeTable {
  /**
   * An entry of the inverse is a quotient of two sums like the count, and is found by about as many
   * operations again. So its error is at most this many times the count's.
   */
  private static final double INVERSE_ERROR = 3;

  private final Estimate total;
  private final double[] shares;

  /** For each share, a bound on its error, as a share of it. */
  private final double[] errors;

  /** For each vertex, how many arcs into it are in some tree. Only a directed graph needs it. */
  private final int[] waysIn;

  /** The shares that were counted exactly, by place. Some may be too small for a double. */
  private final Map<Integer, Estimate> exact = new HashMap<>();

  private final double tolerance;

  /** Estimates with at least six sure digits each. */
  public EdgeEstimates(Network network, Progress progress) {
    super(network);
    total = TreeCounter.estimate(network, progress);
    tolerance = Estimate.MAX_ERROR - total.error();
    shares = new double[places()];
    errors = new double[places()];
    waysIn = new int[graph.n()];
    SharedProgress sharedProgress = new SharedProgress(progress);
    for (int index = 0; hasTrees && index < pieces.count(); index++) {
      if (pieces.plainCount(index) == 0) {
        estimateWithin(index, sharedProgress);
      }
    }
    forEach(
        (from, to, slot) ->
            waysIn[to] +=
                pieceOf(from, slot) != Graph.NONE && !containing(from, slot).isZero() ? 1 : 0);
  }

  public Estimate total() {
    return total;
  }

  /** The chance, from 0 to 1, that a random tree holds an edge. */
  public double share(int from, int slot) {
    int piece = pieceOf(from, slot);
    if (piece == Graph.NONE) {
      return 0;
    }
    int plain = pieces.plainCount(piece);
    return plain > 0
        ? (double) pieces.size(piece) / plain
        : Math.max(0, Math.min(1, shares[placeOf(from, slot)] * (double) pieces.weight(slot)));
  }

  /** The count of the trees that hold an edge. */
  public Estimate containing(int from, int slot) {
    Estimate count = new Estimate();
    count.multiply(total);
    Estimate counted = exact.get(placeOf(from, slot));
    if (pieceOf(from, slot) == Graph.NONE) {
      count.multiply(0);
    } else if (counted != null) {
      count.multiply(counted);
      count.multiply((double) pieces.weight(slot));
    } else {
      count.multiply(share(from, slot));
      count.widen(errors[placeOf(from, slot)]);
    }
    count.widen(3 * Estimate.ROUNDING);
    return count;
  }

  @Override
  public String totalText() {
    return total.toString();
  }

  @Override
  public String text(int from, int slot) {
    return containing(from, slot).toString();
  }

  @Override
  boolean isInEveryTree(int from, int slot) {
    return waysIn[graph.tip(slot)] == 1 && !containing(from, slot).isZero();
  }

  private void estimateWithin(int index, SharedProgress sharedProgress) {
    Piece piece = pieces.piece(index);
    if (inFloatingPoint(index, piece, sharedProgress)) {
      return;
    }
    ArcCounts counts = ArcCounts.of(piece, new Primes(), sharedProgress);
    Estimate inverse = Estimate.of(counts.trees()).inverse();
    for (int arc = 0; arc < piece.arcCount(); arc++) {
      Estimate share = Estimate.of(counts.byArc()[arc]);
      share.multiply(inverse);
      exact.put(placeOf(index, piece, arc), share);
      shares[placeOf(index, piece, arc)] = share.doubleValue();
    }
  }

  /** Finds a piece's shares, and tells whether they are all close enough. */
  private boolean inFloatingPoint(int index, Piece piece, SharedProgress sharedProgress) {
    EliminationPlan plan = EliminationPlan.modular(piece, sharedProgress);
    Heap.require(SelectedInverse.peakBytes(plan));
    sharedProgress.begin("Estimating by edge", 0);
    FloatingPoint arithmetic = new FloatingPoint();
    Factors factors = Factors.of(plan, arithmetic, true, sharedProgress);
    if (factors == null) {
      return false;
    }
    double entryError = INVERSE_ERROR * RealDeterminant.error(plan);
    SelectedInverse.run(
        plan,
        factors,
        arithmetic,
        sharedProgress,
        (arc, plus, minus) -> {
          int place = placeOf(index, piece, arc);
          shares[place] = plus - minus;
          errors[place] =
              plus > minus ? entryError * (plus + minus) / (plus - minus) : Double.MAX_VALUE;
        });
    for (int arc = 0; arc < piece.arcCount(); arc++) {
      int place = placeOf(index, piece, arc);
      if (!Double.isFinite(shares[place]) || errors[place] > tolerance) {
        return false;
      }
    }
    return true;
  }
}
