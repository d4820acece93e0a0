package org.graphbase.trees.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Eliminates the modular fronts of a plan, for one prime after another. One thread uses it. */
final class ModularElimination {
  /**
   * What the elimination of a member leaves, for the inverse. All values are reduced.
   *
   * @param row the pivot's row, with the pivot at its place
   * @param multipliers the column before that place, divided by the pivot
   */
  record Pivot(double[] row, double[] multipliers) {}

  /** A front of this size is slow enough to need a chance to cancel between its panels. */
  static final int LARGE_FRONT = 200;

  private final Piece piece;
  private final List<Front> fronts = new ArrayList<>();
  private final List<Handover> handovers;
  private final Meter meter;
  private final double[][] multipliers;
  private final double[][] pivotRows = new double[ResidueMatrix.PANEL][];

  /** The handovers come in the order in which the modular fronts name their exact children. */
  ModularElimination(EliminationPlan plan, List<Handover> handovers, Meter meter) {
    piece = plan.piece;
    this.handovers = handovers;
    this.meter = meter;
    int widest = 0;
    for (Front front : plan.fronts) {
      if (!front.exact) {
        fronts.add(front);
        widest = Math.max(widest, front.size());
      }
    }
    multipliers = new double[Math.min(widest, ResidueMatrix.PANEL)][widest];
  }

  /** The most memory that the matrices of one thread take at a time. */
  static double peakBytes(EliminationPlan plan) {
    double held = 0;
    double peak = 0;
    for (Front front : plan.fronts) {
      if (!front.exact) {
        held += bytes(plan.piece, front);
        peak = Math.max(peak, held);
        for (Front child : front.children) {
          held -= child.exact ? 0 : bytes(plan.piece, child);
        }
      }
    }
    return peak;
  }

  /**
   * The determinant, or 0 if a pivot vanishes modulo this prime, which then tells nothing.
   *
   * @param pivots if given, gets what each member's elimination leaves
   */
  double determinant(Modulus modulus, Pivot @Nullable [] pivots) {
    List<ResidueMatrix> stack = new ArrayList<>();
    int handedOver = 0;
    double product = 1;
    for (Front front : fronts) {
      ResidueMatrix matrix = new ResidueMatrix(piece, modulus, front.size());
      Fronts.addArcs(piece, front, matrix.rows);
      for (int at = front.children.size() - 1; at >= 0; at--) {
        Front child = front.children.get(at);
        if (!child.exact) {
          matrix.add(stack.remove(stack.size() - 1), child.placesInParent);
        }
      }
      for (Front child : front.children) {
        if (child.exact) {
          double factor = handovers.get(handedOver++).addTo(piece, matrix, modulus);
          product = modulus.reduce(product * factor);
        }
      }
      product = modulus.reduce(product * eliminate(front, matrix, modulus, pivots));
      if (product == 0) {
        return 0;
      }
      stack.add(matrix);
    }
    return product;
  }

  private double eliminate(
      Front front, ResidueMatrix matrix, Modulus modulus, Pivot @Nullable [] pivots) {
    double product = 1;
    for (int end = front.size(); end > front.boundary && product != 0; ) {
      int count = Math.min(ResidueMatrix.PANEL, end - front.boundary);
      product = modulus.reduce(product * matrix.eliminate(count, multipliers, pivotRows));
      for (int done = 0; pivots != null && done < count; done++) {
        int place = end - 1 - done;
        pivots[front.members[place]] =
            new Pivot(matrix.rows[place], Arrays.copyOf(multipliers[done], place));
      }
      end -= count;
      if (end >= LARGE_FRONT) {
        meter.advance(0);
      }
    }
    return product;
  }

  private static double bytes(Piece piece, Front front) {
    return Double.BYTES * piece.area(front.size()) + 24.0 * front.size();
  }
}
