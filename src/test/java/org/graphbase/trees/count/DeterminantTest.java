package org.graphbase.trees.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeterminantTest {
  private final Meter meter = new Meter(Progress.NONE);
  private final Primes primes = new Primes();

  @Property(tries = 300, seed = "1")
  void everyShareBetweenExactAndModularFrontsGivesTheDeterminant(
      @ForAll long seed, @ForAll boolean directed) {
    TestGraph sketch = TestGraph.random(seed, 45, directed);
    Pieces pieces = new Pieces(Topology.of(sketch.graph()), directed, 0);
    Random random = new Random(seed);
    BigInteger product = pieces.unreached() == 0 ? BigInteger.ONE : BigInteger.ZERO;
    for (int piece = 0; piece < pieces.count() && pieces.unreached() == 0; piece++) {
      EliminationPlan plan = EliminationPlan.mixed(pieces.piece(piece), meter);
      for (Front front : plan.fronts) {
        front.exact = random.nextInt(4) > 0 && front.children.stream().allMatch(c -> c.exact);
      }
      product = product.multiply(Determinant.of(plan, primes, meter));
    }
    assertThat(product).isEqualTo(sketch.denseCount(0));
  }

  @Property(tries = 100, seed = "2")
  void anOrderHoldsEveryMemberOnce(@ForAll long seed, @ForAll boolean slack) {
    Pieces pieces = new Pieces(Topology.of(TestGraph.random(seed, 400, false).graph()), false, 0);
    for (int piece = 0; piece < pieces.count(); piece++) {
      int[] order = MinimumDegree.order(pieces.piece(piece), slack ? 8 : 0, meter);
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
    Pieces pieces = new Pieces(Topology.of(sketch.graph()), true, 0);
    EliminationPlan plan = EliminationPlan.mixed(pieces.piece(0), meter);
    int left = Math.min(exactFronts, plan.fronts.size() - 1);
    for (Front front : plan.fronts) {
      front.exact = left-- > 0;
    }
    assertThat(Determinant.of(plan, primes, meter)).isEqualTo(sketch.denseCount(0));
  }

  @Test
  void passesOverPrimesThatDivideAPivot() {
    // Two joined vertices, each of whose degrees is one of the first two primes.
    int[] entries = {primes.get(0) - 1, primes.get(1) - 1};
    Piece piece = new Piece(false, entries, new int[] {0}, new int[] {1}, new int[1]);
    assertThat(Determinant.of(EliminationPlan.modular(piece, meter), primes, meter))
        .isEqualTo((long) primes.get(0) * primes.get(1) - 1);
  }

  @Test
  void findsADeterminantThatIsAMultipleOfThePrime() {
    Piece piece = new Piece(false, new int[] {primes.get(0)}, new int[0], new int[0], new int[0]);
    assertThat(Determinant.of(EliminationPlan.modular(piece, meter), primes, meter))
        .isEqualTo(primes.get(0));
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
    Pieces pieces = new Pieces(Topology.of(TestGraph.grid(50, 50).graph()), false, 0);
    Piece piece = pieces.piece(0);
    double fill = 0;
    for (Front front : Fronts.of(piece, MinimumDegree.order(piece, 0, meter), meter)) {
      fill += piece.area(front.size()) - piece.area(front.boundary);
    }
    // Row by row, the factor would have 125,000 entries.
    assertThat(fill).isLessThan(40_000);
  }
}
