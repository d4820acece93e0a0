package org.graphbase.trees.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.Progress;
import org.graphbase.trees.EstimatesByEdge;
import org.graphbase.trees.SpanningTrees;
import org.graphbase.trees.TreeFamily;
import org.graphbase.trees.TreeReport;
import org.graphbase.trees.count.elimination.EliminationPlan;
import org.graphbase.trees.count.lifting.Lifting;
import org.graphbase.trees.count.matrix.Primes;
import org.graphbase.trees.pieces.Network;
import org.graphbase.trees.pieces.Piece;
import org.graphbase.trees.pieces.SharedProgress;
import org.graphbase.trees.pieces.TreeOptions;
import org.junit.jupiter.api.Test;

/** Weights that differ by many orders of magnitude, which random ones never do. */
class ExtremeWeightsTest {
  private final SharedProgress progress = new SharedProgress(Progress.NONE);

  /** A path from V0 whose arcs back are heavy. Its one tree from V0 has the weight 3^(n - 1). */
  private static Graph uphill(int n, long back) {
    GraphBuilder graph = GraphBuilder.withVertices(n);
    for (int vertex = 1; vertex < n; vertex++) {
      graph.addArc(vertex - 1, vertex, 3);
      if (vertex > 1) {
        graph.addArc(vertex, vertex - 1, back);
      }
    }
    return graph.build();
  }

  @Test
  void liftingAllowsForAnAdjugateThatIsFarLargerThanTheCount() {
    Piece piece =
        new Network(uphill(12, 1L << 40), new TreeOptions(0, true, false)).pieces().piece(0);
    EliminationPlan plan = EliminationPlan.modular(piece, progress);
    BigInteger count = BigInteger.valueOf(3).pow(11);
    assertThat(count.mod(new Lifting(plan, progress).divisor(count.bitLength(), new Primes())))
        .isZero();
  }

  @Test
  void aCountSurvivesUnderflowInItsEstimate() {
    Piece piece =
        new Network(uphill(40, 1L << 62), new TreeOptions(0, true, false)).pieces().piece(0);
    EliminationPlan plan = EliminationPlan.modular(piece, progress);
    assertThat(
            Determinant.byFronts(
                plan, Determinant.boundBits(plan, progress), null, new Primes(), progress))
        .isEqualTo(BigInteger.valueOf(3).pow(39));
    assertEstimatesAgree(uphill(40, 1L << 62));
  }

  @Property(tries = 150, seed = "1")
  void estimatesByEdgeKeepSixDigits(@ForAll long seed, @ForAll boolean directed) {
    Random random = new Random(seed);
    int n = 3 + random.nextInt(6);
    GraphBuilder graph = GraphBuilder.withVertices(n);
    for (int link = 1; link < 3 * n; link++) {
      int to = link < n ? link : random.nextInt(n);
      int from = random.nextInt(link < n ? link : n);
      long length = random.nextBoolean() ? 1 + random.nextInt(3) : 1L << random.nextInt(63);
      if (directed) {
        graph.addArc(from, to, length);
      } else {
        graph.addEdge(from, to, length);
      }
    }
    assertEstimatesAgree(graph.build());
  }

  @Test
  void estimatesOfACircuitAndOfABundleAreExact() {
    for (String call : List.of("circuit(5)", "board(2,0,0,0,1,1,0)")) {
      Graph graph = Generators.generate(call);
      EstimatesByEdge estimates = SpanningTrees.of(graph).estimateByEdge();
      assertThat(estimates.share(graph.edges().get(0)))
          .isCloseTo((graph.n() - 1.0) / graph.edges().size(), within(1e-9));
    }
  }

  private static void assertEstimatesAgree(Graph graph) {
    TreeFamily family = SpanningTrees.of(graph).from(0).weighted();
    List<TreeReport.EdgeRow> exact = new ArrayList<>();
    List<TreeReport.EdgeRow> estimated = new ArrayList<>();
    family.report().countByEdge(false, total -> {}, exact::add);
    family.report().countByEdge(true, total -> {}, estimated::add);
    for (int row = 0; row < exact.size(); row++) {
      assertThat(new BigDecimal(estimated.get(row).trees()))
          .isCloseTo(new BigDecimal(exact.get(row).trees()), withinPercentage(1e-3));
      assertThat(estimated.get(row).isBridge()).isEqualTo(exact.get(row).isBridge());
    }
  }
}
