package org.graphbase.trees.count.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.graphbase.trees.count.elimination.ExactElimination;
import org.graphbase.trees.count.elimination.ExactRemainder;
import org.graphbase.trees.count.order.Front;
import org.graphbase.trees.pieces.Piece;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * In a graph's matrix the products have mixed signs, and their sums stay far below 2^53 even if
 * nothing reduces them. Here every product is as large as it can be, odd, and of one sign.
 */
class ResidueMatrixTest {
  private final Modulus modulus = new Modulus(new Primes().get(0));
  private final long largest = (modulus.prime / 2L - 1) | 1;
  private final Piece undirected = new Piece(false, 0, new int[0], new int[0], new int[0], null);

  @Test
  void aSumOfManyProductsStaysExact() {
    assertThat(residueOf(sumOfProducts(1000))).isEqualTo(products(1000));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 59, 60, 61, 119, 120})
  void theSumOfManyChildrenStaysExact(int each) {
    ResidueMatrix parent = new ResidueMatrix(false, modulus, 1);
    for (int child = 0; child < 300; child++) {
      parent.add(sumOfProducts(each), new int[] {0});
    }
    assertThat(residueOf(parent)).isEqualTo(products(300 * each));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void manyPivotsLeaveAnExactEntry(boolean directed) {
    // Each pivot is 1, and takes one product from the first entry.
    int pivots = 20 * ResidueMatrix.PANEL;
    ResidueMatrix matrix = new ResidueMatrix(directed, modulus, pivots + 1);
    matrix.rows[0][0] = 1;
    for (int pivot = 1; pivot <= pivots; pivot++) {
      matrix.rows[pivot][pivot] = 1;
      matrix.rows[pivot][0] = (double) largest;
      if (directed) {
        matrix.rows[0][pivot] = (double) largest;
      }
    }
    double[][] multipliers = new double[ResidueMatrix.PANEL][pivots + 1];
    for (int done = 0; done < pivots; done += ResidueMatrix.PANEL) {
      assertThat(
              matrix.eliminate(ResidueMatrix.PANEL, multipliers, new double[ResidueMatrix.PANEL][]))
          .isEqualTo(ResidueMatrix.PANEL);
    }
    assertThat(residueOf(matrix)).isEqualTo(Math.floorMod(1 - products(pivots), modulus.prime));
  }

  @Test
  void theSumOfManyRemaindersStaysExact() {
    // The remainder's entry is largest / d, where the inverse of d is largest too.
    Front front = new Front(new int[] {0, 1}, 1);
    front.placesInParent = new int[] {0};
    BigInteger entry = BigInteger.valueOf(largest);
    BigInteger determinant = entry.modInverse(BigInteger.valueOf(modulus.prime));
    ExactRemainder remainder =
        new ExactRemainder(
            undirected,
            new ExactElimination.Remainder(front, new BigInteger[][] {{entry}}, determinant));
    ResidueMatrix parent = new ResidueMatrix(false, modulus, 1);
    for (int child = 0; child < 1000; child++) {
      remainder.addTo(undirected, parent, modulus);
    }
    assertThat(residueOf(parent)).isEqualTo(products(1000));
  }

  private ResidueMatrix sumOfProducts(int count) {
    ResidueMatrix matrix = new ResidueMatrix(false, modulus, 1);
    for (int term = 0; term < count; term++) {
      matrix.makeRoom(1);
      matrix.rows[0][0] += (double) (largest * largest);
    }
    return matrix;
  }

  private int products(int count) {
    return (int) (largest * largest % modulus.prime * count % modulus.prime);
  }

  private int residueOf(ResidueMatrix matrix) {
    return Math.floorMod((long) matrix.rows[0][0], modulus.prime);
  }
}
