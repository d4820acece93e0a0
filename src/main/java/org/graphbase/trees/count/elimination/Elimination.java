package org.graphbase.trees.count.elimination;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.trees.count.matrix.Arithmetic;
import org.graphbase.trees.count.matrix.FrontMatrix;
import org.graphbase.trees.count.matrix.Modulus;
import org.graphbase.trees.count.matrix.ResidueMatrix;
import org.graphbase.trees.count.order.Front;
import org.graphbase.trees.pieces.Piece;
import org.graphbase.trees.pieces.SharedProgress;
import org.jspecify.annotations.Nullable;

/** Eliminates the fronts of a plan in doubles, as often as is wanted. One thread uses it. */
public final class Elimination {
  /** Is told of each pivot. */
  public interface Pivots {
    /**
     * Takes what the elimination of one member leaves. All values are reduced.
     *
     * @param row the pivot's row, with the pivot at its place. It may be kept.
     * @param multipliers the column before that place, divided by the pivot. It will be
     *     overwritten.
     */
    void take(Front front, int place, double[] row, double[] multipliers);
  }

  /** From this size on, a front is slow enough to check for cancellation between its panels. */
  static final int LARGE_FRONT = 200;

  private final Piece piece;
  private final List<Front> fronts = new ArrayList<>();
  private final @Nullable List<ExactRemainder> remainders;
  private final SharedProgress progress;
  private final double[][] multipliers;
  private final double[][] pivotRows = new double[FrontMatrix.PANEL][];

  /**
   * Prepares for the fronts that are not exact, or without remainders for all of them.
   *
   * @param remainders in the order in which the other fronts name their exact children
   */
  public Elimination(
      EliminationPlan plan, @Nullable List<ExactRemainder> remainders, SharedProgress progress) {
    piece = plan.piece;
    this.remainders = remainders;
    this.progress = progress;
    int widest = 0;
    for (Front front : plan.fronts) {
      if (!isHandedOver(front)) {
        fronts.add(front);
        widest = Math.max(widest, front.size());
      }
    }
    multipliers = new double[Math.min(widest, FrontMatrix.PANEL)][];
    for (int pivot = 0; pivot < multipliers.length; pivot++) {
      multipliers[pivot] = new double[widest];
    }
  }

  /** The most memory that the matrices of one thread take at a time. */
  public static double peakBytes(EliminationPlan plan) {
    double held = 0;
    double peak = 0;
    for (Front front : plan.fronts) {
      held += bytes(plan.piece, front);
      peak = Math.max(peak, held);
      for (Front child : front.children) {
        held -= bytes(plan.piece, child);
      }
    }
    return peak;
  }

  /** The determinant, or 0 if a pivot vanishes modulo this prime, which then tells nothing. */
  public double determinant(Modulus modulus) {
    double[] product = {1};
    for (ExactRemainder remainder : remainders == null ? List.<ExactRemainder>of() : remainders) {
      product[0] = modulus.reduce(product[0] * remainder.determinant(modulus));
    }
    boolean lucky =
        product[0] != 0
            && run(
                modulus,
                (front, place, row, column) ->
                    product[0] = modulus.reduce(product[0] * row[place]));
    return lucky ? product[0] : 0;
  }

  /** Eliminates every front, or returns false at a pivot that has no inverse. */
  public boolean run(Arithmetic arithmetic, Pivots pivots) {
    List<FrontMatrix> stack = new ArrayList<>();
    int handedOver = 0;
    for (Front front : fronts) {
      FrontMatrix matrix = arithmetic.matrix(piece, front.size());
      matrix.addArcs(piece, front);
      for (int at = front.children.size() - 1; at >= 0; at--) {
        Front child = front.children.get(at);
        if (!isHandedOver(child)) {
          matrix.add(stack.remove(stack.size() - 1), child.placesInParent);
        }
      }
      for (int at = 0; remainders != null && at < front.children.size(); at++) {
        if (front.children.get(at).exact) {
          remainders.get(handedOver++).addTo(piece, (ResidueMatrix) matrix, (Modulus) arithmetic);
        }
      }
      if (!eliminate(front, matrix, pivots)) {
        return false;
      }
      stack.add(matrix);
    }
    return true;
  }

  private boolean eliminate(Front front, FrontMatrix matrix, Pivots pivots) {
    for (int end = front.size(); end > front.boundary; ) {
      int count = Math.min(FrontMatrix.PANEL, end - front.boundary);
      if (matrix.eliminate(count, multipliers, pivotRows) < count) {
        return false;
      }
      for (int done = 0; done < count; done++) {
        pivots.take(front, end - 1 - done, pivotRows[done], multipliers[done]);
      }
      end -= count;
      if (end >= LARGE_FRONT) {
        progress.advance(0);
      }
    }
    return true;
  }

  private boolean isHandedOver(Front front) {
    return front.exact && remainders != null;
  }

  private static double bytes(Piece piece, Front front) {
    return Double.BYTES * piece.area(front.size()) + 32.0 * front.size();
  }
}
