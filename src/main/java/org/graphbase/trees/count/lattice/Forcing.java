package org.graphbase.trees.count.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import org.graphbase.graph.Graph;
import org.graphbase.trees.count.elimination.Remaindering;

/**
 * Shrinks a lattice's matrix without dividing. If the values of a member and of all its neighbours
 * but one are known, and that one is joined to it with weight 1, the member's equation forces the
 * last value. So all values are integer combinations of a few free ones, a zero forcing set, and
 * the equations that forced nothing make a small dense matrix with the same determinant but for its
 * sign. A grid has one free value for each row.
 */
public final class Forcing {
  private final SparseRows matrix;
  private final int size;

  /** For each member, how many members in its equation are unknown, itself included. */
  private final int[] unknown;

  private final boolean[] known;
  private final boolean[] used;

  /** The members in the order in which they become known, and the equation that forces each. */
  private final int[] order;

  private final int[] forcers;
  private int ordered;
  private int free;

  /** How many members of the order have been struck from the equations. */
  private int struck;

  /** Finds a forcing set of an undirected piece, by a sweep from a far end. */
  public Forcing(SparseRows matrix) {
    this.matrix = matrix;
    size = matrix.size();
    unknown = new int[size];
    known = new boolean[size];
    used = new boolean[size];
    order = new int[size];
    forcers = new int[size];
    for (int member = 0; member < size; member++) {
      unknown[member] = matrix.start(member + 1) - matrix.start(member);
    }
    for (int member : matrix.sweepFrom(matrix.sweepFrom(0)[size - 1])) {
      for (int at = matrix.start(member); at < matrix.start(member + 1); at++) {
        if (!known[matrix.column(at)]) {
          free++;
          learn(matrix.column(at), Graph.NONE);
          forceAll();
        }
      }
    }
  }

  /** The size of the dense matrix. */
  public int freeCount() {
    return free;
  }

  /**
   * A bound on the binary logarithm of any forced value, when one free value is 1 and the others
   * are 0.
   */
  double bits() {
    double[] bits = new double[size];
    double most = 0;
    for (int step = 0; step < size; step++) {
      int equation = forcers[step];
      if (equation == Graph.NONE) {
        continue;
      }
      double largest = 0;
      for (int at = matrix.start(equation); at < matrix.start(equation + 1); at++) {
        largest = Math.max(largest, bits[matrix.column(at)]);
      }
      double sum = 0;
      for (int at = matrix.start(equation); at < matrix.start(equation + 1); at++) {
        sum += Math.abs(matrix.entry(at)) * Math.pow(2, bits[matrix.column(at)] - largest);
      }
      bits[order[step]] = largest + Remaindering.log2(sum);
      most = Math.max(most, bits[order[step]]);
    }
    return most;
  }

  /**
   * One column of the dense matrix: the unused equations' values when the chosen free value is 1
   * and the others are 0.
   */
  BigInteger[] column(int chosen) {
    BigInteger[] values = new BigInteger[size];
    Arrays.fill(values, BigInteger.ZERO);
    int freed = 0;
    for (int step = 0; step < size; step++) {
      if (forcers[step] != Graph.NONE) {
        // The forced value's own entry is -1, and its value is still 0.
        values[order[step]] = matrix.times(forcers[step], values);
      } else if (freed++ == chosen) {
        values[order[step]] = BigInteger.ONE;
      }
    }
    BigInteger[] column = new BigInteger[free];
    for (int member = 0, row = 0; member < size; member++) {
      if (!used[member]) {
        column[row++] = matrix.times(member, values);
      }
    }
    return column;
  }

  private void learn(int member, int equation) {
    known[member] = true;
    forcers[ordered] = equation;
    order[ordered++] = member;
  }

  /**
   * Forces every value that can be. The matrix is symmetric, so a member's row lists the equations
   * that it stands in.
   */
  private void forceAll() {
    for (; struck < ordered; struck++) {
      for (int at = matrix.start(order[struck]); at < matrix.start(order[struck] + 1); at++) {
        if (--unknown[matrix.column(at)] == 1) {
          force(matrix.column(at));
        }
      }
    }
  }

  private void force(int equation) {
    for (int at = matrix.start(equation); at < matrix.start(equation + 1); at++) {
      if (!known[matrix.column(at)] && matrix.entry(at) == -1) {
        used[equation] = true;
        learn(matrix.column(at), equation);
      }
    }
  }
}
