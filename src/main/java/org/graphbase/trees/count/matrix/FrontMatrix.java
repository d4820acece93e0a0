package org.graphbase.trees.count.matrix;

import org.graphbase.trees.count.order.Front;
import org.graphbase.trees.pieces.Piece;

/** The dense matrix of a front, which is eliminated from its last row up. */
public abstract class FrontMatrix {
  /**
   * The number of pivots applied to a row in one pass, chosen so that the row stays in the cache.
   */
  public static final int PANEL = 16;

  /**
   * Whether the whole matrix is kept. Otherwise it is symmetric, and only its lower triangle is.
   */
  final boolean directed;

  public final double[][] rows;
  private final Arithmetic arithmetic;

  /** The rows that are not yet eliminated. */
  public int size;

  FrontMatrix(boolean directed, Arithmetic arithmetic, int size) {
    this.directed = directed;
    this.arithmetic = arithmetic;
    this.size = size;
    rows = new double[size][];
    for (int row = 0; row < size; row++) {
      rows[row] = new double[rowLength(row)];
    }
  }

  /** Adds a front's own arcs, to a matrix that is still empty. */
  public abstract void addArcs(Piece piece, Front front);

  /**
   * Settles a pivot, whose row and column have had all the updates of the pivots before it.
   *
   * @param column the entries above the pivot
   */
  abstract double pivot(int place, double[] column);

  /** Adds what is left of a child's matrix. */
  public void add(FrontMatrix child, int[] places) {
    for (int row = 0; row < places.length; row++) {
      double[] source = child.rows[row];
      double[] target = rows[places[row]];
      int length = child.rowLength(row);
      for (int column = 0; column < length; column++) {
        target[places[column]] += source[column];
      }
    }
  }

  /**
   * Eliminates the last rows, at most a panel of them. Each is left reduced, with its pivot on the
   * diagonal.
   *
   * @param multipliers gets, for each pivot, its column divided by it
   * @param pivotRows room for a panel of rows
   * @return how many rows were eliminated: fewer than the count if a pivot has no inverse. The rest
   *     of the matrix is then as the earlier pivots leave it.
   */
  public int eliminate(int count, double[][] multipliers, double[][] pivotRows) {
    int done = 0;
    while (done < count && takePivot(done, multipliers, pivotRows)) {
      done++;
    }
    size -= done;
    // A row whose pivot failed has had its updates.
    for (int row = done < count ? size - 2 : size - 1; row >= 0; row--) {
      RowOperations.subtract(rows[row], rowLength(row), pivotRows, multipliers, row, done);
    }
    return done;
  }

  /** How many entries of a row are in use. */
  final int rowLength(int row) {
    return directed ? size : row + 1;
  }

  private boolean takePivot(int done, double[][] multipliers, double[][] pivotRows) {
    int place = size - 1 - done;
    double[] row = rows[place];
    RowOperations.subtract(row, place + 1, pivotRows, multipliers, place, done);
    arithmetic.reduce(row, place + 1);
    pivotRows[done] = row;
    double[] column = row;
    if (directed) {
      column = multipliers[done];
      for (int at = 0; at < place; at++) {
        column[at] = rows[at][place];
      }
      RowOperations.subtract(column, place, multipliers, pivotRows, place, done);
      arithmetic.reduce(column, place);
    }
    row[place] = pivot(place, column);
    double inverse = arithmetic.invert(row[place]);
    arithmetic.scale(multipliers[done], column, place, inverse);
    return inverse != 0;
  }
}
