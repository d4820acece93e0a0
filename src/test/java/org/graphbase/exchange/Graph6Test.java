package org.graphbase.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.exchange.Conversions.edges;
import static org.graphbase.exchange.Conversions.read;
import static org.graphbase.exchange.GraphFormat.GRAPH6;
import static org.graphbase.exchange.GraphFormat.SPARSE6;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jgrapht.nio.graph6.Graph6Sparse6EventDrivenImporter;
import org.junit.jupiter.api.Test;

/** Holds the decoder of graph6 and sparse6 to JGraphT's, which is independent of it. */
class Graph6Test {
  private final Random random = new Random(6);

  @Test
  void readsAnyGraph6AsJGraphTDoes() {
    for (int n = 2; n <= 70; n++) {
      String code = size(n) + characters((n * (n - 1) / 2 + 5) / 6);
      assertThat(edges(read(GRAPH6, code))).as(code).isEqualTo(byJGraphT(code));
    }
  }

  @Test
  void readsAnySparse6AsJGraphTDoes() {
    int edges = 0;
    for (int trial = 0; trial < 2000; trial++) {
      int n = 2 + random.nextInt(trial % 2 == 0 ? 16 : 300);
      String code = ":" + size(n) + characters(1 + random.nextInt(12));
      List<String> expected = byJGraphT(code);
      assertThat(edges(read(SPARSE6, code))).as(code).isEqualTo(expected);
      edges += expected.size();
    }
    assertThat(edges).isGreaterThan(2000);
  }

  @Test
  void readsASizeThatIsLongerThanItNeedBe() {
    assertThat(edges(read(GRAPH6, "~??DQc"))).isEqualTo(edges(read(GRAPH6, "DQc")));
  }

  @Test
  void tellsPaddingFromEdgesPastTheLastVertex() {
    assertThat(read(SPARSE6, ":Fa@x^").notes()).isEmpty();
    assertThat(read(SPARSE6, ":Fa@x^??").notes())
        .containsExactly("Ignored the end of line 1, where the edges go past the last vertex.");
  }

  private static String size(int n) {
    return n < 63
        ? Character.toString('?' + n)
        : "~?" + (char) ('?' + n / 64) + (char) ('?' + n % 64);
  }

  private String characters(int count) {
    StringBuilder text = new StringBuilder();
    random.ints(count, '?', '~' + 1).forEach(text::appendCodePoint);
    return text.toString();
  }

  private static List<String> byJGraphT(String code) {
    List<String> edges = new ArrayList<>();
    Graph6Sparse6EventDrivenImporter importer = new Graph6Sparse6EventDrivenImporter();
    importer.addEdgeConsumer(
        ends ->
            edges.add(
                Math.min(ends.getFirst(), ends.getSecond())
                    + "--"
                    + Math.max(ends.getFirst(), ends.getSecond())));
    importer.importInput(new StringReader(code));
    return edges;
  }
}
