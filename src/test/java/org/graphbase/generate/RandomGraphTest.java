package org.graphbase.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.generate.Refusals.assertRefused;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomGraphTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          random_graph(«0»,0)                               | n is 0, but must be at least 1
          random_graph(3,«-1»)                              | m is -1, but must be at least 0
          random_graph(1,«1»,1)                             | every possible edge is a self-loop
          random_graph(2,«1»,-1,0,1,{0x40000000,0},{0x40000000,0}) | every possible arc is a self-loop
          random_graph(2,1,dist_to=«{1,2}»)                 | dist_to adds up to 3
          random_graph(2,1,dist_to=«{0x40000000}»)          | has 1 number, but needs 2
          random_graph(2,1,dist_from=«{-1,0x40000001}»)     | dist_from holds -1
          random_graph(5,5,min_len=«9»)                     | min_len is 9, but max_len is only 1
          random_graph(5,5,min_len=0,max_len=«0x80000000»)  | at most 2147483647 above min_len
          random_graph(5,5,min_len=-9223372036854775808,max_len=«9223372036854775807») | above min_len
          random_graph(«1000000000»,0)                      | more than 499,999,996 vertices
          random_graph(«9,300000000»,1)                     | with n = 9, m = 300000000, the graph
          """)
  void refuses(String marked, String message) {
    assertRefused(marked, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
           6 | 0,0,0,0
          10 | 1,0,0,0
          12 | 0,1,0,0
          16 | 1,1,0,0
           5 | 0,0,{0x20000000,0x20000000,0,0},0
           3 | 0,0,{0x20000000,0x20000000,0,0},{0,0x20000000,0x20000000,0}
           3 | 1,0,{0x20000000,0x20000000,0,0},{0x20000000,0x20000000,0,0}
           2 | 0,1,{0x20000000,0x20000000,0,0},{0x20000000,0x20000000,0,0}
          """)
  void drawsEveryDistinctLinkAndRefusesOneMore(int most, String options) {
    assertThat(Generators.generate("random_graph(4," + most + ",0," + options + ")").m())
        .isEqualTo(Generators.generate("random_graph(4,999,-1," + options + ")").m());
    assertRefused("random_graph(4,«" + (most + 1) + "»,0," + options + ")", "only " + most);
  }
}
