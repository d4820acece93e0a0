package org.graphbase.trees;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.trees.count.TestGraph;
import org.graphbase.trees.count.TreeCount;
import org.graphbase.trees.count.TreeCounter;
import org.graphbase.trees.pieces.Network;
import org.graphbase.trees.pieces.TreeOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpanningTreesTest {
  @Property(tries = 400, seed = "1")
  void agreesWithTheDenseDeterminant(@ForAll long seed, @ForAll boolean directed) {
    TestGraph sketch = TestGraph.random(seed, 40, directed);
    Graph graph = sketch.graph();
    int root = seed % 2 == 0 ? 0 : Math.floorMod(seed, (int) graph.n());
    assertThat(SpanningTrees.count(graph, root)).isEqualTo(sketch.denseCount(root));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 17, 18, 30, 150, 280})
  void completeGraphsFollowCayley(int n) {
    assertThat(count(TestGraph.complete(n))).isEqualTo(power(n, n - 2));
  }

  @ParameterizedTest
  @CsvSource({"1,1", "1,7", "3,3", "4,9", "60,90", "2,3000", "5,1000"})
  void completeBipartiteGraphsFollowTheirFormula(int left, int right) {
    TestGraph sketch = TestGraph.undirected(left + right);
    for (int pair = 0; pair < left * right; pair++) {
      sketch.add(pair % left, left + pair / left);
    }
    assertThat(count(sketch)).isEqualTo(power(left, right - 1).multiply(power(right, left - 1)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 6, 9})
  void cubesFollowTheirFormula(int dimension) {
    int n = 1 << dimension;
    TestGraph sketch = TestGraph.undirected(n);
    BigInteger eigenvalues = ONE;
    for (int vertex = 1; vertex < n; vertex++) {
      eigenvalues = eigenvalues.multiply(BigInteger.valueOf(2L * Integer.bitCount(vertex)));
      for (int bits = vertex; bits != 0; bits &= bits - 1) {
        sketch.add(vertex, vertex - Integer.lowestOneBit(bits));
      }
    }
    assertThat(count(sketch)).isEqualTo(eigenvalues.shiftRight(dimension));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 10, 5000})
  void wheelsFollowTheLucasNumbers(int spokes) {
    TestGraph sketch = TestGraph.undirected(spokes + 1);
    for (int vertex = 0; vertex < spokes; vertex++) {
      sketch.add(vertex, spokes, vertex, (vertex + 1) % spokes);
    }
    assertThat(count(sketch)).isEqualTo(recurrence(2, 3, 3, spokes).subtract(TWO));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 10, 20_000})
  void laddersFollowTheirRecurrence(int rungs) {
    assertThat(count(TestGraph.grid(rungs, 2))).isEqualTo(recurrence(0, 1, 4, rungs));
  }

  @ParameterizedTest
  @CsvSource({"5,557568000", "8,126231322912498539682594816"})
  void gridsHaveTheirKnownCounts(int side, BigInteger trees) {
    assertThat(count(TestGraph.grid(side, side))).isEqualTo(trees);
  }

  @Test
  void eachPathThatATreeLeavesOutCanBreakAnywhere() {
    int leftOut = 30 * 29 / 2 - 29;
    assertThat(count(TestGraph.complete(30).subdivided(40)))
        .isEqualTo(power(30, 28).multiply(power(40, leftOut)));
  }

  @Test
  void deBruijnGraphsFollowTheirFormula() {
    int n = 1024;
    TestGraph sketch = TestGraph.directed(n);
    for (int arc = 0; arc < 2 * n; arc++) {
      sketch.add(arc / 2, arc % n);
    }
    assertThat(SpanningTrees.count(sketch.graph(), 77)).isEqualTo(power(2, n - 10 - 1));
  }

  @Test
  void aDenseDirectedGraphIsCountedAcrossManyReductions() {
    // Where each vertex sends equally many arcs to all others, Cayley's formula holds with weights.
    int n = 140;
    TestGraph sketch = TestGraph.directed(n);
    int weights = 0;
    for (int from = 0; from < n; from++) {
      int weight = from % 3 + 1;
      weights += weight;
      for (int arc = 0; arc < weight * n; arc++) {
        sketch.add(from, arc % n);
      }
    }
    assertThat(SpanningTrees.count(sketch.graph(), 1))
        .isEqualTo(power(weights, n - 2).shiftLeft(1));
  }

  @Test
  void longPathsAndCircuitsNeedNoDeepStack() {
    int n = 100_000;
    assertThat(count(TestGraph.grid(n, 1))).isEqualTo(1);
    assertThat(count(TestGraph.grid(n, 1).add(0, n - 1))).isEqualTo(n);
  }

  @Test
  void oneVertexHasOneTree() {
    assertThat(count(TestGraph.undirected(1, 0, 0))).isEqualTo(1);
  }

  @Test
  void aCountOfZeroSaysWhy() {
    assertThat(whyNone(TestGraph.undirected(0), Graph.NONE))
        .isEqualTo("The graph has no vertices.");
    assertThat(whyNone(TestGraph.undirected(4, 1, 2), Graph.NONE))
        .isEqualTo("The graph is not connected: it has 3 components.");
    assertThat(whyNone(TestGraph.directed(4, 0, 1, 1, 2, 2, 3), 2))
        .isEqualTo("No path leads from V2 (\"v2\") to V0 (\"v0\"), nor to 1 other vertex.");
  }

  @Test
  void aDirectedGraphNeedsARootAmongItsVertices() {
    Graph graph = TestGraph.directed(2, 0, 1).graph();
    assertThatThrownBy(() -> SpanningTrees.count(graph))
        .isInstanceOf(GraphBaseException.class)
        .hasMessageContaining("need a root");
    assertThatThrownBy(() -> SpanningTrees.count(graph, 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void arcsThatPairUpMakeAnUndirectedGraphWhereverTheyLie() {
    assertThat(count(TestGraph.directed(3, 0, 1, 1, 2, 2, 0, 1, 0, 0, 2, 2, 1))).isEqualTo(3);
  }

  @Test
  void namesTheRecordOfAListThatLoops() {
    GraphBuilder builder = TestGraph.directed(2, 0, 1).graph().toBuilder();
    builder.setPointer(Field.NEXT, 0, 0);
    assertThatThrownBy(() -> SpanningTrees.count(builder.build()))
        .hasMessage("The arc list of V0 (\"v0\") loops back to A0.");
  }

  @Test
  void cancellingStopsEveryThread() {
    Graph graph = TestGraph.grid(150, 150).graph();
    Progress canceller =
        (stage, done, total) -> {
          if (stage.equals("Counting")) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> SpanningTrees.count(graph, canceller))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("graphbase-count"));
  }

  private static BigInteger count(TestGraph sketch) {
    return SpanningTrees.count(sketch.graph());
  }

  private static String whyNone(TestGraph sketch, int root) {
    TreeCount count =
        TreeCounter.count(
            new Network(sketch.graph(), TreeOptions.PLAIN.withRoot(root)), Progress.NONE);
    assertThat(count.value()).isZero();
    return count.reason();
  }

  private static BigInteger power(int base, int exponent) {
    return BigInteger.valueOf(base).pow(exponent);
  }

  /** A term of the sequence in which each is a multiple of the last, less the one before. */
  private static BigInteger recurrence(int first, int second, int factor, int index) {
    BigInteger term = BigInteger.valueOf(first);
    BigInteger next = BigInteger.valueOf(second);
    for (int step = 0; step < index; step++) {
      BigInteger after = next.multiply(BigInteger.valueOf(factor)).subtract(term);
      term = next;
      next = after;
    }
    return term;
  }
}
