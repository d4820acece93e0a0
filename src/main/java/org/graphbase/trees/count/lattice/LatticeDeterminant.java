package org.graphbase.trees.count.lattice;

import java.math.BigInteger;
import org.graphbase.trees.count.elimination.Remaindering;
import org.graphbase.trees.count.matrix.FrontMatrix;
import org.graphbase.trees.count.matrix.Limbs;
import org.graphbase.trees.count.matrix.Modulus;
import org.graphbase.trees.count.matrix.Primes;
import org.graphbase.trees.count.matrix.ResidueMatrix;
import org.graphbase.trees.count.matrix.RowOperations;
import org.graphbase.trees.pieces.Heap;
import org.graphbase.trees.pieces.Piece;
import org.graphbase.trees.pieces.SharedProgress;
import org.jspecify.annotations.Nullable;

/** The count of a piece, as the determinant of the dense matrix that {@link Forcing} leaves. */
public final class LatticeDeterminant {
  /**
   * The densest piece that this method takes. A denser one has too many free values to gain from
   * it.
   */
  private static final int MOST_ARCS_PER_MEMBER = 16;

  private final Forcing forcing;
  private final int size;
  private final double costPerPrime;
  private final double costOfMatrix;
  private final double sharedBytes;
  private final double bytesPerThread;

  /** For each row, each limb of all its entries. */
  private final double[][][] limbs;

  private LatticeDeterminant(Piece piece) {
    forcing = new Forcing(new SparseRows(piece));
    size = forcing.freeCount();
    limbs = new double[size][][];
    double bits = forcing.bits();
    double area = (double) size * size;
    costPerPrime = area * (8 + 0.1 * size / 3 + 0.25 * bits / Limbs.BITS);
    costOfMatrix = size * (2.0 * piece.arcCount() + piece.size()) * (20 + bits / 50);
    sharedBytes = area * Double.BYTES * (bits / Limbs.BITS + 2);
    bytesPerThread = piece.size() * (64 + bits / Byte.SIZE) + area * Double.BYTES;
  }

  /** The method for a piece, or null if it has a direction or weights, or is dense. */
  public static @Nullable LatticeDeterminant of(Piece piece) {
    boolean apt =
        !piece.directed()
            && piece.weights() == null
            && piece.arcCount() <= (long) MOST_ARCS_PER_MEMBER * piece.size();
    return apt ? new LatticeDeterminant(piece) : null;
  }

  /** The cost for a count of so many bits; infinite if the heap is too small. */
  public double cost(double bits) {
    return Heap.holds(sharedBytes + bytesPerThread)
        ? costOfMatrix + (1 + bits / Modulus.BITS) * costPerPrime
        : Double.POSITIVE_INFINITY;
  }

  /** The count, given a bound on its binary logarithm. */
  public BigInteger value(double bits, Primes primes, SharedProgress progress) {
    Remaindering remaindering = new Remaindering(bits + 1, primes, progress);
    progress.begin("Reducing the lattice", size);
    progress.runJobs(
        Heap.threads(bytesPerThread, sharedBytes),
        size,
        row -> {
          limbs[row] = limbsOf(forcing.column(row));
          progress.advance(1);
        });
    remaindering.collect(
        "Counting",
        costPerPrime,
        bytesPerThread,
        0,
        () -> modulus -> new int[] {modulus.residue(determinant(modulus, progress))});
    return remaindering.signedValue(0).abs();
  }

  private static double[][] limbsOf(BigInteger[] entries) {
    int[][] each = new int[entries.length][];
    int most = 0;
    for (int at = 0; at < entries.length; at++) {
      each[at] = Limbs.of(entries[at]);
      most = Math.max(most, each[at].length);
    }
    // With a carry into the next, each limb is as small as a reduced value.
    double[][] limbs = new double[most + 1][entries.length];
    for (int at = 0; at < entries.length; at++) {
      int carry = 0;
      for (int limb = 0; limb <= each[at].length; limb++) {
        int value = carry + (limb < each[at].length ? each[at][limb] : 0);
        carry = (value + (1 << (Limbs.BITS - 1))) >> Limbs.BITS;
        limbs[limb][at] = value - (carry << Limbs.BITS);
      }
    }
    return limbs;
  }

  /**
   * The determinant modulo a prime. A pivot may be 0 for every prime here, so columns are
   * exchanged, and no prime is unlucky.
   */
  private double determinant(Modulus modulus, SharedProgress progress) {
    ResidueMatrix matrix = reduced(modulus);
    double[][] multipliers = new double[FrontMatrix.PANEL][size];
    double[][] pivotRows = new double[FrontMatrix.PANEL][];
    double product = 1;
    while (matrix.size > 0) {
      int count = Math.min(FrontMatrix.PANEL, matrix.size);
      int done = matrix.eliminate(count, multipliers, pivotRows);
      for (int place = matrix.size; place < matrix.size + done; place++) {
        product = modulus.reduce(product * matrix.rows[place][place]);
      }
      if (done < count) {
        if (!exchangeColumns(matrix, modulus)) {
          return 0;
        }
        product = -product;
      }
      progress.advance(0);
    }
    return product;
  }

  private ResidueMatrix reduced(Modulus modulus) {
    int most = 0;
    for (double[][] row : limbs) {
      most = Math.max(most, row.length);
    }
    double[] powers = new double[most];
    powers[0] = -1;
    for (int limb = 1; limb < most; limb++) {
      powers[limb] = modulus.reduce(powers[limb - 1] * (1 << Limbs.BITS));
    }
    ResidueMatrix matrix = new ResidueMatrix(true, modulus, size);
    for (int row = 0; row < size; row++) {
      RowOperations.subtractCombination(
          matrix.rows[row], size, limbs[row], powers, limbs[row].length, modulus);
    }
    return matrix;
  }

  /** Brings an entry that is not 0 to the end of the last row, if that row has one. */
  private static boolean exchangeColumns(ResidueMatrix matrix, Modulus modulus) {
    int last = matrix.size - 1;
    int other = last - 1;
    while (other >= 0 && modulus.residue(matrix.rows[last][other]) == 0) {
      other--;
    }
    for (int row = 0; other >= 0 && row <= last; row++) {
      double entry = matrix.rows[row][last];
      matrix.rows[row][last] = matrix.rows[row][other];
      matrix.rows[row][other] = entry;
    }
    return other >= 0;
  }
}
