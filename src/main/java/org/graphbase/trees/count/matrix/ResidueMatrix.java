package org.graphbase.trees.count.matrix;

import org.graphbase.trees.count.order.Front;
import org.graphbase.trees.pieces.Piece;

/** The matrix of a front modulo a prime. Its entries are reduced only when they must be. */
public final class ResidueMatrix extends FrontMatrix {
  private final Modulus modulus;

  /** A bound on the entries: none is larger than a sum of {@code terms} products of residues. */
  private int terms;

  public ResidueMatrix(boolean directed, Modulus modulus, int size) {
    super(directed, modulus, size);
    this.modulus = modulus;
  }

  @Override
  public void addArcs(Piece piece, Front front) {
    boolean weighted = piece.weights() != null;
    for (int at = 0; at < front.arcs.length; at++) {
      double weight = weighted ? modulus.of(piece.weight(front.arcs[at])) : 1;
      int source = front.sources[at];
      int tip = front.tips[at];
      rows[tip][tip] += weight;
      if (source != tip && directed) {
        rows[source][tip] -= weight;
      } else if (source != tip) {
        rows[source][source] += weight;
        rows[Math.max(source, tip)][Math.min(source, tip)] -= weight;
      }
    }
    // A reduced weight is at most 2^23, so that many of them sum to no more than one product.
    terms += weighted ? front.arcs.length >> (Modulus.BITS - 1) : 0;
  }

  @Override
  double pivot(int place, double[] column) {
    return rows[place][place];
  }

  @Override
  public void add(FrontMatrix child, int[] places) {
    ResidueMatrix residues = (ResidueMatrix) child;
    if (residues.terms > Modulus.MAX_TERMS / 2) {
      residues.reduce();
    }
    makeRoom(residues.terms);
    super.add(child, places);
  }

  @Override
  public int eliminate(int count, double[][] multipliers, double[][] pivotRows) {
    makeRoom(count);
    return super.eliminate(count, multipliers, pivotRows);
  }

  /** Reduces the entries if adding {@code more} products could pass 2^53. */
  public void makeRoom(int more) {
    if (terms + more > Modulus.MAX_TERMS) {
      reduce();
    }
    terms += more;
  }

  private void reduce() {
    for (int row = 0; row < size; row++) {
      modulus.reduce(rows[row], rowLength(row));
    }
    terms = 1;
  }
}
