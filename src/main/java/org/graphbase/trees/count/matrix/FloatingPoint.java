package org.graphbase.trees.count.matrix;

import org.graphbase.trees.pieces.Piece;

/**
 * Plain floating point, with a watch on underflow. In an undirected piece, underflow does no harm:
 * adding w to a weight changes the count by the share w times an effective resistance, which is
 * below the number of vertices. In a directed piece, a tiny weight can decide the count.
 */
public final class FloatingPoint implements Arithmetic {
  private static final double SAFE = 0x1p-900;

  private volatile boolean underflowed;

  /**
   * Records whether a product of these factors could underflow. They are the least of their rows,
   * and neither is above 1.
   */
  void watchUnderflow(double one, double other) {
    if (!(one * other >= SAFE)) {
      underflowed = true;
    }
  }

  @Override
  public FrontMatrix matrix(Piece piece, int size) {
    return new RealMatrix(piece.directed(), this, size);
  }

  @Override
  public double reduce(double value) {
    return value;
  }

  @Override
  public void reduce(double[] values, int length) {}

  @Override
  public void scale(double[] target, double[] values, int length, double factor) {
    for (int at = 0; at < length; at++) {
      target[at] = values[at] * factor;
    }
  }

  @Override
  public double invert(double value) {
    return underflowed ? 0 : 1 / value;
  }
}
