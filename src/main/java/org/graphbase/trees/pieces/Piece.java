package org.graphbase.trees.pieces;

import org.jspecify.annotations.Nullable;

/**
 * A piece of a graph, with its members numbered from 0. Its count is the determinant of the matrix
 * that has the weight that enters each member on the diagonal, less the weight of each arc from u
 * to v in row u and column v. That is a nonsingular M-matrix: every principal minor is positive, so
 * any order of elimination will do, and the product of the diagonal bounds the determinant.
 *
 * <p>An arc that enters from outside the piece has its tip as its source.
 *
 * @param directed if not, each arc stands for an edge, and so for its reverse too
 * @param size the number of members
 * @param sources where each arc begins
 * @param tips where it ends
 * @param slots its slot in the graph's topology
 * @param weights its weight, which is positive; null if all are 1
 */
public record Piece(
    boolean directed, int size, int[] sources, int[] tips, int[] slots, long @Nullable [] weights) {
  public int arcCount() {
    return tips.length;
  }

  public long weight(int arc) {
    return weights == null ? 1 : weights[arc];
  }

  /** Whether an arc comes from outside the piece. */
  public boolean enters(int arc) {
    return sources[arc] == tips[arc];
  }

  /** The matrix's diagonal, each sum of which is exact up to 2^53. */
  public double[] diagonal() {
    double[] diagonal = new double[size];
    for (int arc = 0; arc < arcCount(); arc++) {
      double weight = (double) weight(arc);
      diagonal[tips[arc]] += weight;
      diagonal[sources[arc]] += directed || enters(arc) ? 0 : weight;
    }
    return diagonal;
  }

  /** For each member, the other end of each arc that joins it to another member. */
  public int[][] neighbours() {
    int[] counts = new int[size];
    for (int arc = 0; arc < arcCount(); arc++) {
      if (!enters(arc)) {
        counts[sources[arc]]++;
        counts[tips[arc]]++;
      }
    }
    int[][] lists = new int[size][];
    for (int member = 0; member < size; member++) {
      lists[member] = new int[counts[member]];
    }
    for (int arc = 0; arc < arcCount(); arc++) {
      if (!enters(arc)) {
        lists[sources[arc]][--counts[sources[arc]]] = tips[arc];
        lists[tips[arc]][--counts[tips[arc]]] = sources[arc];
      }
    }
    return lists;
  }

  /** How many entries are stored in a row of a matrix: a symmetric one keeps its lower triangle. */
  public int rowLength(int row, int rows) {
    return directed ? rows : row + 1;
  }

  /** How many entries are stored in a matrix. */
  public double area(int rows) {
    return directed ? (double) rows * rows : rows * (rows + 1.0) / 2;
  }
}
