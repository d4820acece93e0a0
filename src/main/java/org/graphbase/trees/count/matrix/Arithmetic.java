package org.graphbase.trees.count.matrix;

import org.graphbase.trees.pieces.Piece;

/**
 * The numbers that a front is eliminated in. They are doubles, for the sake of vector instructions.
 */
public interface Arithmetic {
  /** An empty matrix for a front of a piece. */
  FrontMatrix matrix(Piece piece, int size);

  /** An equal value that is small enough to be multiplied. */
  double reduce(double value);

  /** Reduces the first values of an array. */
  void reduce(double[] values, int length);

  /** Sets the target to the reduced products of reduced values and a reduced factor. */
  void scale(double[] target, double[] values, int length, double factor);

  /** The reduced inverse, or 0 if there is none. */
  double invert(double value);
}
