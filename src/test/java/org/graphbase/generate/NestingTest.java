package org.graphbase.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.generate.Refusals.assertRefused;
import static org.graphbase.generate.Refusals.assertRefusedWhileBuilding;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NestingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          board(piece=5)                        | board(8,8,0,0,5,0,0)
          lines(petersen)                       | lines(subsets(2,1,-4,0,0,0,0x1,0),0)
          lines(cycle(4))                       | lines(board(4,0,0,0,1,1,1),1)
          complement(cycle(4), directed=0)      | complement(board(4,0,0,0,1,1,1),0,0,0)
          random_lengths(cycle(4))              | random_lengths(board(4,0,0,0,1,1,1),1,1,100,0,0)
          product(board(2), cycle(3), strong)   | product(board(2,0,0,0,1,0,0),board(3,0,0,0,1,1,1),2,1)
          board(3, wrap=0xffffffffffffffff)     | board(3,0,0,0,1,-1,0)
          """)
  void fillsInTheDefaults(String friendly, String id) {
    assertThat(Generators.generate(friendly).id()).isEqualTo(id);
  }

  @Test
  void nestsAHundredDeep() {
    String nested = "complement(".repeat(99) + "empty(3)" + ")".repeat(99);
    assertThat(Generators.generate(nested).m()).isEqualTo(6);
  }

  @Test
  void anOperandsNamesDoNotLeakIntoAnother() {
    assertThat(Generators.generate("product(board(1,-9), binary(1))").name(0))
        .isEqualTo("0.0.0.0.0.0.0.0.0,.xx");
  }

  @Test
  void pointsIntoANestedCall() {
    assertRefused("lines(gunion(petersen(), random_graph(3,«4»)))", "random_graph: m is 4");
    assertRefused("lines(«5»)", "g must be a generator's call");
    assertRefused("product(empty(1), empty(1), «weak»)", "cartesian, direct or strong");
  }

  @Test
  void refusesTheEdgesOfADirectedGraph() {
    assertRefusedWhileBuilding("lines(cycle(4),«0»)", "directed is 0, but g is directed");
  }
}
