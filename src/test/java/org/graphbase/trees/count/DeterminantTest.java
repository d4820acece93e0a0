package org.graphbase.trees.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graphbase.support.Progress;
import org.graphbase.trees.count.elimination.EliminationPlan;
import org.graphbase.trees.count.elimination.ExactElimination;
import org.graphbase.trees.count.estimate.RealDeterminant;
import org.graphbase.trees.count.lattice.Forcing;
import org.graphbase.trees.count.lattice.LatticeDeterminant;
import org.graphbase.trees.count.lattice.SparseRows;
import org.graphbase.trees.count.lifting.Lifting;
import org.graphbase.trees.count.matrix.Modulus;
import org.graphbase.trees.count.matrix.Primes;
import org.graphbase.trees.count.order.Front;
import org.graphbase.trees.count.order.Fronts;
import org.graphbase.trees.count.order.MinimumDegree;
import org.graphbase.trees.pieces.Piece;
import org.graphbase.trees.pieces.Pieces;
import org.graphbase.trees.pieces.SharedProgress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeterminantTest {
  private final SharedProgress progress = new SharedProgress(Progress.NONE);
  private final Primes primes = new Primes();

  @Property(tries = 300, seed = "1")
  void everyShareBetweenExactAndModularFrontsGivesTheDeterminant(
      @ForAll long seed, @ForAll boolean directed, @ForAll @IntRange(min = 1, max = 62) int bits) {
    TestGraph sketch =
        TestGraph.random(seed, bits == 1 ? 45 : 25, directed).withLengths(seed, bits, false);
    Random random = new Random(seed);
    assertCounts(
        sketch,
        piece -> {
          EliminationPlan plan = EliminationPlan.mixed(piece, progress);
          for (Front front : plan.fronts) {
            front.exact = random.nextInt(4) > 0 && front.children.stream().allMatch(c -> c.exact);
          }
          return plan.root().exact
              ? ExactElimination.run(plan, progress).get(0).determinant()
              : byPrimes(plan);
        });
  }

  @Property(tries = 200, seed = "3")
  void liftingFindsADivisorAndThePrimesTheRest(
      @ForAll long seed, @ForAll boolean directed, @ForAll @IntRange(min = 1, max = 50) int bits) {
    assertCounts(
        TestGraph.random(seed, bits == 1 ? 45 : 25, directed).withLengths(seed, bits, false),
        piece -> {
          EliminationPlan plan = EliminationPlan.modular(piece, progress);
          return Determinant.byFronts(
              plan,
              Determinant.boundBits(plan, progress),
              new Lifting(plan, progress),
              primes,
              progress);
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void liftingFindsNearlyAllOfARandomGraphsCount(boolean directed) {
    int n = 300;
    TestGraph sketch = directed ? TestGraph.directed(n) : TestGraph.undirected(n);
    Random random = new Random(1);
    for (int arc = 0; arc < 20 * n; arc++) {
      sketch.add(random.nextInt(n), arc % n);
    }
    EliminationPlan plan = EliminationPlan.modular(sketch.network().pieces().piece(0), progress);
    BigInteger count = byPrimes(plan);
    BigInteger[] division =
        count.divideAndRemainder(new Lifting(plan, progress).divisor(count.bitLength(), primes));
    assertThat(division[1]).isZero();
    assertThat(division[0].bitLength()).isLessThan(Modulus.BITS);
  }

  /**
   * A residual must fit in a long, so lifting is no choice once the weights sum to more than 2^60.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void liftingIsLeftOutWhereItsResidualsWouldOverflow(boolean directed) {
    int n = 120;
    TestGraph sketch = directed ? TestGraph.directed(n) : TestGraph.undirected(n);
    Random random = new Random(1);
    for (int arc = 0; arc < 20 * n; arc++) {
      sketch.add(random.nextInt(n), arc % n);
    }
    Piece heavy = sketch.withLengths(1, 62, false).network().pieces().piece(0);
    EliminationPlan plan = EliminationPlan.modular(heavy, progress);
    assertThat(Lifting.cost(plan, 1000)).isInfinite();
    assertThat(Determinant.of(heavy, primes, progress)).isEqualTo(byPrimes(plan));
    Piece light = sketch.withLengths(1, 40, false).network().pieces().piece(0);
    assertThat(Lifting.cost(EliminationPlan.modular(light, progress), 1000)).isFinite();
  }

  @Property(tries = 300, seed = "4")
  void forcingKeepsTheDeterminantOfAnyGraph(@ForAll long seed) {
    assertCounts(
        TestGraph.random(seed, 45, false),
        piece -> {
          LatticeDeterminant lattice = LatticeDeterminant.of(piece);
          return lattice == null
              ? Determinant.of(piece, primes, progress)
              : lattice.value(RealDeterminant.diagonalBits(piece), primes, progress);
        });
  }

  @Test
  void forcingLeavesOneRowOfAGrid() {
    Piece piece = TestGraph.grid(30, 50).network().pieces().piece(0);
    assertThat(new Forcing(new SparseRows(piece)).freeCount()).isLessThan(33);
    assertThat(
            LatticeDeterminant.of(piece)
                .value(RealDeterminant.diagonalBits(piece), primes, progress))
        .isEqualTo(byPrimes(EliminationPlan.modular(piece, progress)));
  }

  @Property(tries = 100, seed = "2")
  void anOrderHoldsEveryMemberOnce(@ForAll long seed, @ForAll boolean slack) {
    Pieces pieces = TestGraph.random(seed, 400, false).network().pieces();
    for (int piece = 0; piece < pieces.count(); piece++) {
      int[] order = MinimumDegree.order(pieces.piece(piece), slack ? 8 : 0, progress);
      Arrays.sort(order);
      assertThat(order).isEqualTo(IntStream.range(0, pieces.size(piece)).toArray());
    }
  }

  /**
   * In a directed graph with few arcs that lead backward, the count is close to the product of the
   * in-degrees. A bound that leaves anything out then takes too few primes.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 10, 30})
  void theBoundHoldsWhereItIsTight(int exactFronts) {
    int n = 40;
    TestGraph sketch = TestGraph.directed(n, n - 1, 1);
    for (int vertex = 1; vertex < n; vertex++) {
      for (int copy = 0; copy < 100; copy++) {
        sketch.add(vertex - 1, vertex, 0, vertex, 0, vertex);
      }
    }
    Pieces pieces = sketch.network().pieces();
    EliminationPlan plan = EliminationPlan.mixed(pieces.piece(0), progress);
    int left = Math.min(exactFronts, plan.fronts.size() - 1);
    for (Front front : plan.fronts) {
      front.exact = left-- > 0;
    }
    assertThat(
            Determinant.byFronts(
                plan, RealDeterminant.diagonalBits(plan.piece), null, primes, progress))
        .isEqualTo(sketch.denseCount(0));
    assertThat(byPrimes(plan)).isEqualTo(sketch.denseCount(0));
  }

  @Test
  void passesOverPrimesThatDivideAPivot() {
    // Two joined vertices, each of whose degrees is one of the first two primes.
    long[] weights = {primes.get(0) - 1, primes.get(1) - 1, 1};
    Piece piece =
        new Piece(false, 2, new int[] {0, 1, 0}, new int[] {0, 1, 1}, new int[3], weights);
    EliminationPlan plan = EliminationPlan.modular(piece, progress);
    long count = (long) primes.get(0) * primes.get(1) - 1;
    assertThat(byPrimes(plan)).isEqualTo(count);
    assertThat(Determinant.byFronts(plan, 48, new Lifting(plan, progress), primes, progress))
        .isEqualTo(count);
  }

  @Test
  void findsADeterminantThatIsAMultipleOfThePrime() {
    Piece piece =
        new Piece(false, 1, new int[1], new int[1], new int[1], new long[] {primes.get(0)});
    assertThat(byPrimes(EliminationPlan.modular(piece, progress))).isEqualTo(primes.get(0));
  }

  @Test
  void theLargestSumsAreReducedExactly() {
    Modulus modulus = new Modulus(primes.get(0));
    long largest = ((long) Modulus.MAX_TERMS << 46) + Integer.MAX_VALUE;
    for (long value = largest; value > largest - 50_000_000; value -= 997) {
      for (long signed : new long[] {value, -value}) {
        long reduced = (long) modulus.reduce((double) signed);
        assertThat(Math.abs(reduced) <= 1 << 23 && (signed - reduced) % modulus.prime == 0)
            .isTrue();
      }
    }
  }

  @Test
  void aGridIsOrderedForLittleFill() {
    Pieces pieces = TestGraph.grid(50, 50).network().pieces();
    Piece piece = pieces.piece(0);
    double fill = 0;
    for (Front front : Fronts.of(piece, MinimumDegree.order(piece, 0, progress), progress)) {
      fill += piece.area(front.size()) - piece.area(front.boundary);
    }
    // Row by row, the factor would have 125,000 entries.
    assertThat(fill).isLessThan(40_000);
  }

  private BigInteger byPrimes(EliminationPlan plan) {
    return Determinant.byFronts(
        plan, Determinant.boundBits(plan, progress), null, primes, progress);
  }

  private void assertCounts(TestGraph sketch, Function<Piece, BigInteger> method) {
    Pieces pieces = sketch.network().pieces();
    BigInteger product = pieces.unreached() == 0 ? BigInteger.ONE : BigInteger.ZERO;
    for (int piece = 0; piece < pieces.count() && pieces.unreached() == 0; piece++) {
      product = product.multiply(method.apply(pieces.piece(piece)));
    }
    assertThat(product).isEqualTo(sketch.denseCount(0));
  }
}
