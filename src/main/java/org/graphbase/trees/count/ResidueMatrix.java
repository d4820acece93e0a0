package org.graphbase.trees.count;

/** The matrix of a front modulo a prime. Its entries are reduced only when they must be. */
final class ResidueMatrix {
  /**
   * The number of pivots applied to a row in one pass, chosen so that the row stays in the cache.
   */
  static final int PANEL = 16;

  private final Piece piece;
  private final Modulus modulus;
  final double[][] rows;

  /** The rows that are not yet eliminated. */
  private int size;

  /** A bound on the entries: none is larger than a sum of {@code terms} products of residues. */
  private int terms;

  ResidueMatrix(Piece piece, Modulus modulus, int size) {
    this.piece = piece;
    this.modulus = modulus;
    this.size = size;
    rows = Fronts.zeros(piece, size);
  }

  /** Adds what is left of a child's matrix. */
  void add(ResidueMatrix child, int[] places) {
    if (child.terms > Modulus.MAX_TERMS / 2) {
      child.reduce();
    }
    makeRoom(child.terms);
    for (int row = 0; row < places.length; row++) {
      double[] source = child.rows[row];
      double[] target = rows[places[row]];
      int length = piece.rowLength(row, places.length);
      for (int column = 0; column < length; column++) {
        target[places[column]] += source[column];
      }
    }
  }

  /** Reduces the entries if adding {@code more} products could pass 2^53. */
  void makeRoom(int more) {
    if (terms + more > Modulus.MAX_TERMS) {
      reduce();
    }
    terms += more;
  }

  /**
   * Eliminates the last rows, at most a panel of them. Each is left reduced, with its pivot on the
   * diagonal.
   *
   * @param multipliers gets, for each pivot, its column divided by it
   * @param pivotRows room for a panel of rows
   * @return the product of the pivots, or 0 if one of them is a multiple of the prime
   */
  double eliminate(int count, double[][] multipliers, double[][] pivotRows) {
    makeRoom(count);
    double product = 1;
    for (int done = 0; done < count; done++) {
      int pivot = size - 1 - done;
      double[] row = rows[pivot];
      subtract(row, pivot + 1, pivotRows, multipliers, pivot, done);
      modulus.reduce(row, pivot + 1);
      double inverse = modulus.invert(row[pivot]);
      if (inverse == 0) {
        return 0;
      }
      product = modulus.reduce(product * row[pivot]);
      pivotRows[done] = row;
      double[] column = row;
      if (piece.directed()) {
        column = multipliers[done];
        for (int at = 0; at < pivot; at++) {
          column[at] = rows[at][pivot];
        }
        subtract(column, pivot, multipliers, pivotRows, pivot, done);
        modulus.reduce(column, pivot);
      }
      modulus.scale(multipliers[done], column, pivot, inverse);
    }
    size -= count;
    for (int row = 0; row < size; row++) {
      subtract(rows[row], piece.rowLength(row, size), pivotRows, multipliers, row, count);
    }
    return product;
  }

  /** Takes {@code factors[k][at]} times {@code rows[k]} from the target, for k below the count. */
  private static void subtract(
      double[] target, int length, double[][] rows, double[][] factors, int at, int count) {
    int k = 0;
    for (; k + 4 <= count; k += 4) {
      double a = factors[k][at];
      double b = factors[k + 1][at];
      double c = factors[k + 2][at];
      double d = factors[k + 3][at];
      Modulus.subtractFour(target, length, rows, k, a, b, c, d);
    }
    for (; k < count; k++) {
      Modulus.subtractOne(target, length, rows[k], factors[k][at]);
    }
  }

  private void reduce() {
    for (int row = 0; row < size; row++) {
      modulus.reduce(rows[row], piece.rowLength(row, size));
    }
    terms = 1;
  }
}
