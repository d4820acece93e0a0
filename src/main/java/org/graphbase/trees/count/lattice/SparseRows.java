package org.graphbase.trees.count.lattice;

import java.math.BigInteger;
import org.graphbase.trees.pieces.Piece;

/** The matrix of an undirected piece without weights, as the entries of each row that are not 0. */
public final class SparseRows {
  private final int[] starts;
  private final int[] columns;
  private final int[] entries;

  public SparseRows(Piece piece) {
    int[][] neighbours = piece.neighbours();
    double[] diagonal = piece.diagonal();
    starts = new int[piece.size() + 1];
    columns = new int[2 * piece.arcCount() + piece.size()];
    entries = new int[columns.length];
    int[] latest = new int[piece.size()];
    int end = 0;
    for (int row = 0; row < piece.size(); row++) {
      columns[end] = row;
      entries[end++] = (int) diagonal[row];
      for (int neighbour : neighbours[row]) {
        if (latest[neighbour] <= starts[row]) {
          latest[neighbour] = end;
          columns[end++] = neighbour;
        }
        entries[latest[neighbour]]--;
      }
      starts[row + 1] = end;
    }
  }

  int size() {
    return starts.length - 1;
  }

  /** Where a row's entries begin. The first is on the diagonal. */
  int start(int row) {
    return starts[row];
  }

  int column(int at) {
    return columns[at];
  }

  int entry(int at) {
    return entries[at];
  }

  /** A row times a vector. */
  BigInteger times(int row, BigInteger[] values) {
    BigInteger sum = BigInteger.ZERO;
    for (int at = starts[row]; at < starts[row + 1]; at++) {
      BigInteger value = values[columns[at]];
      sum =
          entries[at] == -1
              ? sum.subtract(value)
              : sum.add(value.multiply(BigInteger.valueOf(entries[at])));
    }
    return sum;
  }

  /** The members in the order of a breadth-first search. A piece is connected. */
  int[] sweepFrom(int first) {
    int[] queue = new int[size()];
    boolean[] seen = new boolean[size()];
    queue[0] = first;
    seen[first] = true;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int at = starts[queue[head]]; at < starts[queue[head] + 1]; at++) {
        if (!seen[columns[at]]) {
          seen[columns[at]] = true;
          queue[tail++] = columns[at];
        }
      }
    }
    return queue;
  }
}
