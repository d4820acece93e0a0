package org.graphbase.trees.count;

import java.math.BigInteger;
import org.graphbase.trees.count.ExactElimination.Remainder;

/** What an exact subtree leaves to a modular front, cut into limbs that are quick to reduce. */
final class Handover {
  private static final int LIMB_BYTES = 3;

  final Front front;

  /** The determinant and then the rows' entries, each as signed limbs from the lowest up. */
  private final int[][] numbers;

  Handover(Piece piece, Remainder remainder) {
    front = remainder.front();
    numbers = new int[1 + (int) piece.area(front.boundary)][];
    numbers[0] = limbs(remainder.determinant());
    int at = 1;
    for (int row = 0; row < front.boundary; row++) {
      for (int column = 0; column < piece.rowLength(row, front.boundary); column++) {
        numbers[at++] = limbs(remainder.rows()[row][column]);
      }
    }
  }

  /** Adds the remainder to the parent's matrix, and returns its determinant, which may be 0. */
  double addTo(Piece piece, ResidueMatrix parent, Modulus modulus) {
    double determinant = residue(numbers[0], modulus);
    double inverse = modulus.invert(determinant);
    parent.makeRoom(1);
    int[] places = front.placesInParent;
    int at = 1;
    for (int row = 0; row < places.length; row++) {
      for (int column = 0; column < piece.rowLength(row, places.length); column++) {
        parent.rows[places[row]][places[column]] += inverse * residue(numbers[at++], modulus);
      }
    }
    return determinant;
  }

  private static double residue(int[] limbs, Modulus modulus) {
    double value = 0;
    for (int at = limbs.length - 1; at >= 0; at--) {
      value = modulus.reduce(value * (1 << (LIMB_BYTES * Byte.SIZE)) + limbs[at]);
    }
    return value;
  }

  private static int[] limbs(BigInteger number) {
    byte[] bytes = number.abs().toByteArray();
    int[] limbs = new int[(bytes.length + LIMB_BYTES - 1) / LIMB_BYTES];
    for (int at = 0; at < bytes.length; at++) {
      int part = (bytes[bytes.length - 1 - at] & 0xff) << (at % LIMB_BYTES * Byte.SIZE);
      limbs[at / LIMB_BYTES] += number.signum() * part;
    }
    return limbs;
  }
}
