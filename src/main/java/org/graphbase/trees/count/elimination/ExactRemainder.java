package org.graphbase.trees.count.elimination;

import org.graphbase.trees.count.elimination.ExactElimination.Remainder;
import org.graphbase.trees.count.matrix.Limbs;
import org.graphbase.trees.count.matrix.Modulus;
import org.graphbase.trees.count.matrix.ResidueMatrix;
import org.graphbase.trees.count.order.Front;
import org.graphbase.trees.pieces.Piece;

/**
 * The matrix that an exact subtree passes to a modular front, cut into limbs that are quick to
 * reduce modulo a prime.
 */
public final class ExactRemainder {

  final Front front;

  /** The determinant and then the rows' entries, each as signed limbs from the lowest up. */
  private final int[][] numbers;

  public ExactRemainder(Piece piece, Remainder remainder) {
    front = remainder.front();
    numbers = new int[1 + (int) piece.area(front.boundary)][];
    numbers[0] = Limbs.of(remainder.determinant());
    int at = 1;
    for (int row = 0; row < front.boundary; row++) {
      for (int column = 0; column < piece.rowLength(row, front.boundary); column++) {
        numbers[at++] = Limbs.of(remainder.rows()[row][column]);
      }
    }
  }

  /** The subtree's own determinant, reduced. If it is 0, the prime is unlucky. */
  double determinant(Modulus modulus) {
    return Limbs.residue(numbers[0], modulus);
  }

  /** Adds the remainder to the parent's matrix. */
  public void addTo(Piece piece, ResidueMatrix parent, Modulus modulus) {
    double inverse = modulus.invert(determinant(modulus));
    parent.makeRoom(1);
    int[] places = front.placesInParent;
    int at = 1;
    for (int row = 0; row < places.length; row++) {
      for (int column = 0; column < piece.rowLength(row, places.length); column++) {
        parent.rows[places[row]][places[column]] += inverse * Limbs.residue(numbers[at++], modulus);
      }
    }
  }
}
