package org.graphbase.trees;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.trees.count.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeListingTest {
  @Property(tries = 400, seed = "1")
  void listsEverySpanningTreeOnce(@ForAll long seed) {
    Graph graph = TestGraph.random(seed, 12, false).graph();
    BigInteger determinant = SpanningTrees.count(graph);
    Assume.that(determinant.bitLength() <= 15);
    Audit audit = new Audit(graph, Integer.MAX_VALUE);
    assertThat(audit.listing.visit(audit)).isEqualTo(determinant.longValueExact());
    assertThat(audit.seen).hasSize(determinant.intValueExact());
  }

  @Property(tries = 60, seed = "2")
  void beginsLargeGraphsWithDistinctSpanningTrees(@ForAll long seed) {
    Graph graph = TestGraph.random(seed, 200, false).graph();
    Audit audit = new Audit(graph, 1000);
    assertThat(audit.listing.visit(audit))
        .isEqualTo(SpanningTrees.count(graph).min(BigInteger.valueOf(1000)).longValueExact());
  }

  /** The digests are of the sequences that Knuth's program gives, to the end or to that length. */
  @ParameterizedTest
  @CsvFileSource(resources = "gray-sequences.tsv", delimiter = '\t', numLinesToSkip = 1)
  void followsKnuthsSequence(String expression, int trees, String digest)
      throws NoSuchAlgorithmException {
    byte[] text =
        (String.join("\n", lines(Generators.generate(expression), trees)) + "\n").getBytes(UTF_8);
    assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text)))
        .isEqualTo(digest);
  }

  @Property(tries = 100, seed = "3")
  void matesNeedNotBeNeighboursInTheFile(@ForAll long seed) {
    Graph graph = TestGraph.random(seed, 30, false).graph();
    GraphBuilder apart = GraphBuilder.withVertices((int) graph.n());
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      List<Integer> tips = new ArrayList<>();
      for (int arc = graph.firstArc(vertex); arc != Graph.NONE; arc = graph.next(arc)) {
        tips.add(0, graph.tip(arc));
      }
      for (int tip : tips) {
        apart.addArc(vertex, tip, 1);
      }
      apart.addArc(vertex, vertex, 1);
    }
    assertThat(lines(apart.build(), 500)).isEqualTo(lines(graph, 500));
  }

  @Test
  void anEdgeKnowsItsEndsAndItsRecords() {
    Graph graph = TestGraph.undirected(3, 0, 1, 1, 1, 1, 2, 2, 1).graph();
    TreeListing listing = TreeListing.of(graph);
    List<List<Integer>> edges = new ArrayList<>();
    for (int edge = 1; edge <= listing.edges(); edge++) {
      edges.add(
          List.of(listing.from(edge), listing.to(edge), listing.arc(edge), listing.mate(edge)));
    }
    assertThat(edges)
        .containsExactly(List.of(0, 1, 0, 1), List.of(1, 2, 6, 7), List.of(1, 2, 4, 5));
    assertThatThrownBy(() -> listing.from(0)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> listing.arc(4)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void stopsWhereverTheVisitorSaysAndCanStartAgain() {
    Graph graph = TestGraph.complete(5).graph();
    List<String> all = lines(graph, 1000);
    TreeListing listing = TreeListing.of(graph);
    for (int limit = 1; limit <= 125; limit++) {
      Transcript some = new Transcript(limit);
      assertThat(listing.visit(some)).isEqualTo(limit);
      assertThat(some.lines).isEqualTo(all.subList(0, limit));
    }
  }

  @Test
  void oneVertexHasOneEmptyTree() {
    assertThat(lines(TestGraph.undirected(1, 0, 0).graph(), 5)).containsExactly("");
  }

  @Test
  void aGraphThatIsNotConnectedHasEdgesButNoTrees() {
    Graph graph = TestGraph.undirected(5, 0, 1, 2, 3).graph();
    assertThat(TreeListing.of(graph).components()).isEqualTo(3);
    assertThat(TreeListing.of(graph).edges()).isEqualTo(2);
    assertThat(lines(graph, 5)).isEmpty();
    assertThat(lines(TestGraph.undirected(0).graph(), 5)).isEmpty();
  }

  @Test
  void aDirectedGraphIsRefusedWithAnArcThatHasNoReverse() {
    assertThatThrownBy(() -> TreeListing.of(TestGraph.directed(3, 0, 1, 1, 0, 2, 1).graph()))
        .isInstanceOf(GraphBaseException.class)
        .hasMessageContaining("an arc from V2 (\"v2\") to V1 (\"v1\") has no reverse");
  }

  @ParameterizedTest
  @ValueSource(strings = {"complete(12)", "board(200,200)"})
  void progressCanCancel(String expression) {
    TreeListing listing = TreeListing.of(Generators.generate(expression));
    Progress cancelling =
        (stage, done, total) -> {
          throw new CancellationException(stage);
        };
    Transcript transcript = new Transcript(1_000_000);
    assertThatThrownBy(() -> listing.visit(transcript, cancelling))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void longPathsNeedNoStack() {
    TestGraph path = TestGraph.undirected(2, 0, 1).subdivided(200_000);
    assertThat(lines(path.graph(), 5)).hasSize(1);
    assertThat(lines(path.add(0, 1).graph(), Integer.MAX_VALUE)).hasSize(200_001);
  }

  @Test
  void deeplyNestedBondsNeedNoStack() {
    assertThat(lines(TestGraph.grid(2, 100_000).graph(), 1000)).hasSize(1000);
  }

  private static List<String> lines(Graph graph, int limit) {
    Transcript transcript = new Transcript(limit);
    TreeListing.of(graph).visit(transcript);
    return transcript.lines;
  }

  /** Checks that each change is an exchange, and leads to a spanning tree that is new. */
  private static final class Audit implements TreeListing.Visitor {
    final TreeListing listing;
    final Set<BitSet> seen = new HashSet<>();
    private final BitSet tree = new BitSet();
    private final int n;
    private final int limit;

    Audit(Graph graph, int limit) {
      listing = TreeListing.of(graph);
      n = (int) graph.n();
      this.limit = limit;
    }

    @Override
    public boolean first(int[] edges) {
      assertThat(edges).isSorted().hasSize(n - 1);
      Arrays.stream(edges).forEach(tree::set);
      return check();
    }

    @Override
    public boolean change(int out, int in) {
      assertThat(tree.get(out) && !tree.get(in)).as("-%d +%d is an exchange", out, in).isTrue();
      tree.clear(out);
      tree.set(in);
      return check();
    }

    private boolean check() {
      int[] parents = new int[n];
      Arrays.fill(parents, -1);
      int parts = n;
      for (int edge = tree.nextSetBit(0); edge >= 0; edge = tree.nextSetBit(edge + 1)) {
        int one = root(parents, listing.from(edge));
        int other = root(parents, listing.to(edge));
        if (one != other) {
          parents[other] = one;
          parts--;
        }
      }
      assertThat(parts).as("the components of %s", tree).isOne();
      assertThat(seen.add((BitSet) tree.clone())).as("%s is new", tree).isTrue();
      return seen.size() < limit;
    }

    private static int root(int[] parents, int vertex) {
      return parents[vertex] < 0 ? vertex : root(parents, parents[vertex]);
    }
  }
}
