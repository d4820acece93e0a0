package org.graphbase.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphbase.generate.Refusals.assertRefused;
import static org.graphbase.generate.Refusals.assertRefusedWhileBuilding;

import java.io.OutputStream;
import java.util.concurrent.CancellationException;
import org.graphbase.format.WatchedGraphWriter;
import org.graphbase.generate.data.DataPlaces;
import org.graphbase.generate.expression.ExpressionReader;
import org.graphbase.generate.plan.BoundCall;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.graph.Graph;
import org.graphbase.support.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          random_bigraph(2,2,«5»)                         | only 4 distinct edges
          random_bigraph(2,2,«3»,dist1={0,0x40000000})    | only 2 distinct edges
          random_bigraph(2,«0»,0)                         | n2 is 0, but must be at least 1
          random_lengths(empty(2),0,1,3,«{0x40000000}»)   | dist has 1 number, but needs 3
          complete(«1000000000»)                          | n = 1000000000, the graph would have more
          complete(«30000»)                               | more than 499,999,920 arcs
          board(«2,-91»)                                  | more than 499,999,996 vertices
          board(2,«-92»)                                  | at most 91 dimensions
          board(1,-91,0,0,«-40»,-1)                       | too many moves
          simplex(«1000,-4»)                              | more than 499,999,996 vertices
          simplex(«-1»)                                   | n is -1, but must be at least 0
          subsets(«15,1,-29»,size_bits=-1)                | more than 499,999,920 arcs
          perms(«-11»)                                    | more than 499,999,920 arcs
          perms(«2000,2»)                                 | characters in its names
          perms(«4095,1»)                                 | more than 4095 elements
          parts(«0»)                                      | n is 0, but must be at least 1
          parts(100,«92»)                                 | max_parts allows 92 parts
          parts(«91»)                                     | more than 499,999,920 arcs
          parts(«1000000000,3»)                           | more than 499,999,996 vertices
          binary(«19»)                                    | more than 499,999,996 vertices
          binary(«20,6»)                                  | too many trees
          binary(«2048»)                                  | may be at most 2047
          complement(«empty(100000)»)                     | more than 499,999,920 arcs
          lines(«complete(2000)»)                         | more than 499,999,920 arcs
          product(«empty(30000), empty(30000)»)           | more than 499,999,996 vertices
          """)
  void refusesWithoutBuilding(String marked, String message) {
    assertRefused(marked, message);
  }

  @Test
  void refusesWhatOnlyTheOperandShowsToBeTooLarge() {
    String star = "random_bigraph(1,30000,30000)";
    assertRefusedWhileBuilding("lines(«" + star + "»)", "more than 499,999,920 arcs");
  }

  @Test
  void aSampleRefusesDenseSubsetsThatNoTableCounts() {
    assertThatThrownBy(() -> Generators.generate("subsets(100,100,100,100,100,0,-1,0)"))
        .hasMessageContaining("arcs, the limit");
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "reference-graphs.tsv", delimiter = '\t', numLinesToSkip = 1)
  void thePlannedSizeHoldsTheRealOne(String expression) {
    GraphSize size =
        BoundCall.of(
                ExpressionReader.read(expression),
                new Catalog(),
                Generators.inputs(DataPlaces.usual()))
            .size();
    Graph graph = Generators.generate(expression);
    assertThat((double) graph.n()).isBetween(size.vertices().least(), size.vertices().most());
    assertThat((double) graph.m()).isBetween(size.arcs().least(), size.arcs().most());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          simplex(1000000000,1,1000000000) |  2 |    2
          simplex(90,1,-90)                | 91 | 8190
          parts(1000000000,3,333333340)    | 44 |    0
          board(1,-91,0,0,40)              |  1 |    0
          binary(2047,11)                  |  1 |    0
          """)
  void makesASmallGraphFromLargeArguments(String expression, long n, long m) {
    assertThat(Generators.generate(expression))
        .extracting(Graph::n, Graph::m)
        .containsExactly(n, m);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "random_graph(3,1000000000000,-1)",
        "random_graph(2,1,1,0,0,{1,0x3fffffff},{1,0x3fffffff})",
        "random_bigraph(500,500,100000)",
        "random_lengths(complete(400))",
        "complete(1000)",
        "simplex(300)",
        "subsets(6,1,-13)",
        "subsets(100,-2,size_bits=-1)",
        "perms(-7)",
        "parts(35)",
        "binary(11)",
        "complement(empty(1000))",
        "gunion(complete(400),complete(400))",
        "intersection(complete(400),complete(400))",
        "lines(complete(100))",
        "product(complete(50),complete(50))"
      })
  void longWorkCanBeCancelled(String expression) {
    Progress progress = cancelling(expression.substring(0, expression.indexOf('(')));
    assertThatThrownBy(() -> Generators.generate(expression, progress))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void savingCanBeCancelled() {
    Graph graph = Generators.generate("complete(200)");
    assertThatThrownBy(
            () ->
                WatchedGraphWriter.write(
                    graph, OutputStream.nullOutputStream(), cancelling("Saving")))
        .isInstanceOf(CancellationException.class);
  }

  private static Progress cancelling(String stageStart) {
    return (stage, done, total) -> {
      if (stage.startsWith(stageStart)) {
        throw new CancellationException();
      }
    };
  }
}
