package org.graphbase.trees.count.matrix;

import org.graphbase.trees.count.order.Front;
import org.graphbase.trees.pieces.Piece;

/**
 * The matrix of a front in floating point, eliminated without cancellation as Grassmann, Taksar and
 * Heyman do. No entry off the diagonal is positive, so an update only makes it larger in size. The
 * diagonal's updates would cancel; they are ignored, and a pivot is instead the weight that enters
 * its member from outside and from the members that are left.
 */
final class RealMatrix extends FrontMatrix {
  private final FloatingPoint arithmetic;

  /** For each row, the weight that enters its member from outside. */
  private final double[] outside;

  RealMatrix(boolean directed, FloatingPoint arithmetic, int size) {
    super(directed, arithmetic, size);
    this.arithmetic = arithmetic;
    outside = new double[size];
  }

  @Override
  public void addArcs(Piece piece, Front front) {
    for (int at = 0; at < front.arcs.length; at++) {
      double weight = (double) piece.weight(front.arcs[at]);
      int source = front.sources[at];
      int tip = front.tips[at];
      if (source == tip) {
        outside[tip] += weight;
      } else if (directed) {
        rows[source][tip] -= weight;
      } else {
        rows[Math.max(source, tip)][Math.min(source, tip)] -= weight;
      }
    }
  }

  @Override
  public void add(FrontMatrix child, int[] places) {
    super.add(child, places);
    for (int row = 0; row < places.length; row++) {
      outside[places[row]] += ((RealMatrix) child).outside[row];
    }
  }

  @Override
  double pivot(int place, double[] column) {
    // Knuth's exact sum of two keeps what each addition loses, so that the sum is rounded once.
    double sum = outside[place];
    double lost = 0;
    for (int at = 0; at < place; at++) {
      double next = sum - column[at];
      double added = next - sum;
      lost += (sum - (next - added)) - (column[at] + added);
      sum = next;
    }
    double pivot = sum + lost;
    double[] row = rows[place];
    if (directed) {
      arithmetic.watchUnderflow(
          Math.min(least(column, place), outside[place] > 0 ? outside[place] : pivot) / pivot,
          least(row, place));
    }
    RowOperations.subtractOne(outside, place, row, outside[place] / pivot);
    return pivot;
  }

  /** The least size of an entry that is not 0, or 1 if none is smaller. */
  private static double least(double[] entries, int length) {
    double least = 1;
    for (int at = 0; at < length; at++) {
      if (entries[at] != 0 && -entries[at] < least) {
        least = -entries[at];
      }
    }
    return least;
  }
}
