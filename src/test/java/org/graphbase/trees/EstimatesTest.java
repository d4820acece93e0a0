package org.graphbase.trees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graphbase.graph.Edge;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.trees.count.TestGraph;
import org.junit.jupiter.api.Test;

class EstimatesTest {
  @Property(tries = 300, seed = "1")
  void everyDigitIsRight(
      @ForAll long seed, @ForAll boolean directed, @ForAll @IntRange(min = 1, max = 62) int bits) {
    TestGraph sketch = TestGraph.random(seed, 25, directed).withLengths(seed, bits, bits % 4 == 0);
    assertRounds(
        SpanningTrees.of(sketch.graph()).from(0).weighted().estimate(), sketch.denseCount(0));
  }

  @Property(tries = 200, seed = "2")
  void everyDigitOfEveryEdgeIsRight(
      @ForAll long seed, @ForAll boolean directed, @ForAll @IntRange(min = 1, max = 62) int bits) {
    Graph graph =
        TestGraph.random(seed, 20, directed).withLengths(seed, bits, bits % 4 == 0).graph();
    if (graph.isDirected() != directed) {
      return;
    }
    TreeFamily trees = SpanningTrees.of(graph).from(0).weighted();
    CountsByEdge exact = trees.countByEdge();
    EstimatesByEdge estimates = trees.estimateByEdge();
    assertRounds(estimates.total(), exact.total());
    for (Edge edge : graph.edges()) {
      assertRounds(estimates.containing(edge), exact.containing(edge));
      BigDecimal share =
          new BigDecimal(exact.containing(edge))
              .divide(new BigDecimal(exact.total().max(BigInteger.ONE)), MathContext.DECIMAL64);
      assertThat(estimates.share(edge)).isCloseTo(share.doubleValue(), within(1e-6));
    }
  }

  @Test
  void holdsFarBeyondTheRangeOfADouble() {
    assertRounds(
        SpanningTrees.of(TestGraph.complete(700).graph()).estimate(),
        BigInteger.valueOf(700).pow(698));
    TreeFamily grid = SpanningTrees.of(TestGraph.grid(60, 60).graph());
    assertRounds(grid.estimate(), grid.count());
  }

  /** Each step away from the root is 2^60 times lighter than the step back. */
  @Test
  void holdsWhereWeightsUnderflow() {
    int n = 60;
    GraphBuilder builder = GraphBuilder.withVertices(n);
    for (int vertex = 1; vertex < n; vertex++) {
      builder.addArc(vertex - 1, vertex, 1);
      builder.addArc(vertex, vertex - 1, 1L << 60);
    }
    for (int root : new int[] {0, n / 2, n - 1}) {
      assertRounds(
          SpanningTrees.of(builder.build()).from(root).weighted().estimate(),
          BigInteger.ONE.shiftLeft(60 * root));
    }
  }

  private static void assertRounds(BigDecimal estimate, BigInteger exact) {
    if (exact.signum() == 0) {
      assertThat(estimate).isZero();
    } else if (estimate.precision() > 6) {
      assertThat(estimate)
          .isEqualByComparingTo(new BigDecimal(exact).round(new MathContext(estimate.precision())));
    } else {
      assertThat(estimate.precision()).isEqualTo(6);
      assertThat(estimate.subtract(new BigDecimal(exact)).abs()).isLessThan(estimate.ulp());
    }
  }
}
