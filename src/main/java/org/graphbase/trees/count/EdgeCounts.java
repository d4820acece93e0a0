package org.graphbase.trees.count;

import java.math.BigInteger;
import org.graphbase.graph.Graph;
import org.graphbase.support.Progress;
import org.graphbase.trees.count.matrix.Primes;
import org.graphbase.trees.pieces.Network;
import org.graphbase.trees.pieces.Piece;
import org.graphbase.trees.pieces.SharedProgress;
import org.jspecify.annotations.Nullable;

/** How many spanning trees hold each edge, exactly. */
public final class EdgeCounts extends EdgeTable {
  private final TreeCount total;

  /** The count of each piece that is not plain. */
  private final BigInteger[] pieceTrees;

  private final BigInteger[] byPlace;

  // The last edge's count, cached: successive edges mostly share their numbers, and long ones are
  // slow to find and to spell.
  private @Nullable BigInteger trees;
  private BigInteger lastInside = BigInteger.ZERO;
  private BigInteger lastOutside = BigInteger.ZERO;
  private BigInteger lastSpelt = BigInteger.ZERO;
  private String lastDigits = "0";

  public EdgeCounts(Network network, Progress progress) {
    super(network);
    pieceTrees = new BigInteger[pieces.count()];
    byPlace = new BigInteger[places()];
    Primes primes = new Primes();
    SharedProgress sharedProgress = new SharedProgress(progress);
    total =
        TreeCounter.product(
            network, sharedProgress, piece -> countWithin(piece, primes, sharedProgress));
  }

  public TreeCount total() {
    return total;
  }

  /** The count of the trees that hold an edge. */
  public synchronized BigInteger containing(int from, int slot) {
    int piece = pieceOf(from, slot);
    return piece == Graph.NONE
        ? BigInteger.ZERO
        : within(piece, from, slot).multiply(outside(all(piece)));
  }

  @Override
  public String totalText() {
    return total.digits();
  }

  @Override
  public synchronized String text(int from, int slot) {
    BigInteger count = containing(from, slot);
    if (!count.equals(lastSpelt)) {
      lastSpelt = count;
      lastDigits = count.toString();
    }
    return lastDigits;
  }

  @Override
  boolean isInEveryTree(int from, int slot) {
    int piece = pieceOf(from, slot);
    return within(piece, from, slot).equals(all(piece));
  }

  private BigInteger all(int piece) {
    int plain = pieces.plainCount(piece);
    return plain > 0 ? BigInteger.valueOf(plain) : pieceTrees[piece];
  }

  /**
   * The number of a piece's trees that hold an edge. A tree has one arc of a bundle, and all edges
   * but one of a circuit.
   */
  private BigInteger within(int piece, int from, int slot) {
    return pieces.plainCount(piece) > 0
        ? BigInteger.valueOf(pieces.size(piece))
        : byPlace[placeOf(from, slot)].multiply(BigInteger.valueOf(pieces.weight(slot)));
  }

  /** The product of the other pieces' counts. */
  private BigInteger outside(BigInteger inside) {
    if (trees == null) {
      trees = total.value();
    }
    if (!inside.equals(lastInside)) {
      lastInside = inside;
      lastOutside = trees.divide(inside);
    }
    return lastOutside;
  }

  private BigInteger countWithin(int index, Primes primes, SharedProgress sharedProgress) {
    Piece piece = pieces.piece(index);
    ArcCounts counts = ArcCounts.of(piece, primes, sharedProgress);
    for (int arc = 0; arc < piece.arcCount(); arc++) {
      byPlace[placeOf(index, piece, arc)] = counts.byArc()[arc];
    }
    pieceTrees[index] = counts.trees();
    return counts.trees();
  }
}
