package org.graphbase.trees.count.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphbase.trees.count.matrix.Modulus;
import org.graphbase.trees.count.order.Front;
import org.graphbase.trees.count.order.Fronts;
import org.graphbase.trees.count.order.MinimumDegree;
import org.graphbase.trees.pieces.Heap;
import org.graphbase.trees.pieces.Piece;
import org.graphbase.trees.pieces.SharedProgress;

/**
 * How a piece is to be eliminated. Arithmetic on whole integers suits small fronts, and arithmetic
 * modulo primes suits large ones, so each subtree gets the one that is likely to be quicker. The
 * costs are rough nanoseconds, and have no bearing on the result.
 */
public final class EliminationPlan {
  /** Work below this cost is too short to gain from a second order or a second thread. */
  public static final double QUICK = 20e6;

  /**
   * A piece whose fronts have at most this many members counts as thin, and is also ordered with
   * slack.
   */
  private static final int THIN = 24;

  /** A piece of this size is quicker to eliminate as one front than to order. */
  public static final int TINY = 16;

  /** Fronts that are marked as exact or not, and the cost of all the work on them. */
  private record Draft(List<Front> fronts, double cost) {}

  public final Piece piece;

  /** The fronts, each after its children. */
  public final List<Front> fronts;

  /** The cost of the determinant, if exact fronts and primes do all the work. */
  public final double cost;

  private EliminationPlan(Piece piece, List<Front> drafted, double cost) {
    this.cost = cost;
    this.piece = piece;
    for (Front front : drafted) {
      if (!front.exact) {
        absorbChildren(piece, front);
      }
    }
    fronts = Fronts.below(drafted.get(drafted.size() - 1));
    Fronts.connect(piece, fronts);
  }

  /** The plan for the determinant. */
  public static EliminationPlan mixed(Piece piece, SharedProgress progress) {
    Draft best = draft(piece, 0, progress);
    int widest = 0;
    for (Front front : best.fronts) {
      widest = Math.max(widest, front.size());
    }
    if (best.cost > QUICK + 5e3 * piece.size() && widest <= THIN) {
      Draft other = draft(piece, 2 * widest, progress);
      best = other.cost < best.cost ? other : best;
    }
    return new EliminationPlan(piece, best.fronts, best.cost);
  }

  /** A plan with no exact fronts, as the inverse and an estimate need. Its cost is left at 0. */
  public static EliminationPlan modular(Piece piece, SharedProgress progress) {
    return new EliminationPlan(piece, frontsOf(piece, 0, progress), 0);
  }

  public Front root() {
    return fronts.get(fronts.size() - 1);
  }

  /** The cost of the modular fronts for one prime. */
  public double costPerPrime() {
    double cost = 0;
    for (Front front : fronts) {
      cost += front.exact ? 0 : modularCost(piece, front.size(), front.boundary);
    }
    return cost;
  }

  /** The cost of all the fronts, exact or not, in doubles. */
  public double costOfAll() {
    double all = 0;
    for (Front front : fronts) {
      all += modularCost(piece, front.size(), front.boundary);
    }
    return all;
  }

  /** How many entries the pivots' rows have in all, with the pivots. */
  public double factorSize() {
    double entries = 0;
    for (Front front : fronts) {
      entries += front.pivots() * (front.size() + front.boundary + 1.0) / 2;
    }
    return entries;
  }

  private static List<Front> frontsOf(Piece piece, int slack, SharedProgress progress) {
    if (piece.size() <= TINY) {
      int[] members = new int[piece.size()];
      for (int member = 0; member < members.length; member++) {
        members[member] = member;
      }
      return List.of(new Front(members, 0));
    }
    Heap.require(250.0 * piece.size() + 30.0 * piece.arcCount());
    return Fronts.of(piece, MinimumDegree.order(piece, slack, progress), progress);
  }

  /** Chooses the exact fronts, from the leaves up. */
  private static Draft draft(Piece piece, int slack, SharedProgress progress) {
    List<Front> fronts = frontsOf(piece, slack, progress);
    double[] bits = bitsBelow(piece, fronts);
    double primes = 1 + bits[fronts.size() - 1] / Modulus.BITS;
    double[] exactCosts = new double[fronts.size()];
    double[] bestCosts = new double[fronts.size()];
    for (Front front : fronts) {
      double exact = exactCost(piece, front, bits[front.index]);
      double modular = primes * modularCost(piece, front.size(), front.boundary);
      for (Front child : front.children) {
        exact += exactCosts[child.index];
        modular += bestCosts[child.index];
      }
      double residues =
          100 + piece.area(front.boundary) * (5 + 3 * bits[front.index] / Modulus.BITS);
      double handedOver = exact + (front.boundary == 0 ? 0 : primes * residues);
      front.exact = handedOver < modular;
      exactCosts[front.index] = exact;
      bestCosts[front.index] = Math.min(handedOver, modular);
    }
    for (int index = fronts.size() - 1; index >= 0; index--) {
      for (Front child : fronts.get(index).children) {
        child.exact |= fronts.get(index).exact;
      }
    }
    return new Draft(fronts, bestCosts[fronts.size() - 1]);
  }

  /**
   * Merges a child's pivots into its parent where working on some zeros is cheaper than passing the
   * child's matrix up.
   */
  private static void absorbChildren(Piece piece, Front front) {
    List<Front> children = front.children;
    children.sort((one, other) -> Integer.compare(other.boundary, one.boundary));
    front.children = new ArrayList<>(children.size());
    for (Front child : children) {
      int size = front.size();
      double apart =
          modularCost(piece, size, front.boundary)
              + modularCost(piece, child.size(), child.boundary);
      if (child.exact || apart < modularCost(piece, size + child.pivots(), front.boundary)) {
        front.children.add(child);
      } else {
        front.members = Arrays.copyOf(front.members, size + child.pivots());
        System.arraycopy(child.members, child.boundary, front.members, size, child.pivots());
        front.children.addAll(child.children);
      }
    }
  }

  /** For each front, the estimated length of its subtree's determinant. */
  private static double[] bitsBelow(Piece piece, List<Front> fronts) {
    double[] degrees = piece.diagonal();
    double[] bits = new double[fronts.size()];
    for (Front front : fronts) {
      for (int place = front.boundary; place < front.size(); place++) {
        bits[front.index] += Remaindering.log2(degrees[front.members[place]]);
      }
      for (Front child : front.children) {
        bits[front.index] += bits[child.index];
      }
    }
    return bits;
  }

  private static double exactCost(Piece piece, Front front, double bits) {
    double product = 60 + 2 * Math.pow(bits / Long.SIZE, 1.55);
    // The many children of one front are summed in pairs, so most of their products are short.
    double sums = Math.min(front.children.size(), 4) * piece.area(front.size());
    double shortSums = 40.0 * front.children.size() * piece.area(front.size());
    return product * (8 * updates(piece, front.size(), front.boundary) + sums) + shortSums;
  }

  private static double modularCost(Piece piece, int size, int boundary) {
    int pivots = size - boundary;
    double rowUpdates = (size + boundary) / 2.0 * Math.ceil(pivots / 4.0);
    return 50
        + 100.0 * pivots
        + 8 * (size + rowUpdates)
        + 0.3 * piece.area(size)
        + 0.7 * piece.area(boundary)
        + 0.08 * updates(piece, size, boundary);
  }

  /** How many entries the pivots of a front change in all. */
  private static double updates(Piece piece, int size, int boundary) {
    return ((size - 1) * piece.area(size) - (boundary - 1) * piece.area(boundary)) / 3;
  }
}
