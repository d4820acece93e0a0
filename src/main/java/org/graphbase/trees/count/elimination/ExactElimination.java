package org.graphbase.trees.count.elimination;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphbase.trees.count.order.Front;
import org.graphbase.trees.pieces.Piece;
import org.graphbase.trees.pieces.SharedProgress;

/**
 * Eliminates the exact fronts over the integers, free of fractions as in Bareiss's method. It does
 * the work of series and parallel reductions, and handles any other thin part of a graph the same
 * way.
 */
public final class ExactElimination {
  /**
   * What a subtree leaves: the matrix {@code rows / determinant}, where the determinant is that of
   * the eliminated members. The entries are minors, so they are integers and no longer than needed.
   */
  public record Remainder(Front front, BigInteger[][] rows, BigInteger determinant) {}

  private final Piece piece;
  private final SharedProgress progress;

  private ExactElimination(Piece piece, SharedProgress progress) {
    this.piece = piece;
    this.progress = progress;
  }

  /**
   * Eliminates the exact fronts, and returns the remainders of the topmost ones, in the order of
   * the plan.
   */
  public static List<Remainder> run(EliminationPlan plan, SharedProgress progress) {
    ExactElimination elimination = new ExactElimination(plan.piece, progress);
    progress.begin("Reducing the graph", 0);
    List<Remainder> stack = new ArrayList<>();
    for (Front front : plan.fronts) {
      if (front.exact) {
        List<Remainder> children =
            stack.subList(stack.size() - front.children.size(), stack.size());
        Remainder result = elimination.eliminate(front, children);
        children.clear();
        stack.add(result);
      }
      progress.advance(1);
    }
    return stack;
  }

  private Remainder eliminate(Front front, List<Remainder> children) {
    Remainder sum = sum(front, children);
    BigInteger[][] rows = sum.rows;
    BigInteger determinant = sum.determinant;
    addArcs(front, rows, determinant);
    for (int pivot = front.size() - 1; pivot >= front.boundary; pivot--) {
      BigInteger[] pivotRow = rows[pivot];
      for (int row = 0; row < pivot; row++) {
        BigInteger factor = piece.directed() ? rows[row][pivot] : pivotRow[row];
        for (int column = 0; column < piece.rowLength(row, pivot); column++) {
          BigInteger kept = rows[row][column].multiply(pivotRow[pivot]);
          rows[row][column] = kept.subtract(factor.multiply(pivotRow[column])).divide(determinant);
          pauseAfter(determinant);
        }
      }
      determinant = pivotRow[pivot];
    }
    return new Remainder(front, Arrays.copyOf(rows, front.boundary), determinant);
  }

  /** Adds a front's own arcs to a matrix whose entries are scaled by a determinant. */
  private void addArcs(Front front, BigInteger[][] rows, BigInteger determinant) {
    for (int at = 0; at < front.arcs.length; at++) {
      BigInteger weight = determinant.multiply(BigInteger.valueOf(piece.weight(front.arcs[at])));
      int source = front.sources[at];
      int tip = front.tips[at];
      rows[tip][tip] = rows[tip][tip].add(weight);
      if (source == tip) {
        continue;
      }
      int row = piece.directed() ? source : Math.max(source, tip);
      int column = source + tip - row;
      rows[row][column] = rows[row][column].subtract(weight);
      if (!piece.directed()) {
        rows[source][source] = rows[source][source].add(weight);
      }
    }
  }

  /** Sums by halves, so that the factors of each product are about equally long. */
  private Remainder sum(Front front, List<Remainder> children) {
    if (children.size() > 1) {
      int half = children.size() / 2;
      Remainder one = sum(front, children.subList(0, half));
      Remainder other = sum(front, children.subList(half, children.size()));
      for (int row = 0; row < front.size(); row++) {
        for (int column = 0; column < one.rows[row].length; column++) {
          BigInteger share = other.rows[row][column].multiply(one.determinant);
          one.rows[row][column] = one.rows[row][column].multiply(other.determinant).add(share);
          pauseAfter(one.determinant);
        }
      }
      return new Remainder(front, one.rows, one.determinant.multiply(other.determinant));
    }
    BigInteger[][] rows = new BigInteger[front.size()][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = new BigInteger[piece.rowLength(row, rows.length)];
      Arrays.fill(rows[row], ZERO);
    }
    if (children.isEmpty()) {
      return new Remainder(front, rows, ONE);
    }
    Remainder child = children.get(0);
    int[] places = child.front.placesInParent;
    for (int row = 0; row < places.length; row++) {
      for (int column = 0; column < piece.rowLength(row, places.length); column++) {
        rows[places[row]][places[column]] = child.rows[row][column];
      }
    }
    return new Remainder(front, rows, child.determinant);
  }

  /** Checks for cancellation after a step on a long number, which can take a while. */
  private void pauseAfter(BigInteger operand) {
    if (operand.bitLength() > 10_000) {
      progress.advance(0);
    }
  }
}
