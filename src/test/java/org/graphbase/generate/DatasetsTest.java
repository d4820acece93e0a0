package org.graphbase.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.meaning.Legends;
import org.graphbase.support.Progress;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The generators that read data, on the files of {@link SmallData}. */
class DatasetsTest {
  @TempDir static Path data;

  @BeforeAll
  static void writeData() throws IOException {
    SmallData.writeTo(data);
  }

  @Test
  void wordsAreRankedByWeightAndDifferInOneLetter() {
    Graph graph = generate("words()");
    assertThat(names(graph)).startsWith("words", "cards", "cares");
    assertThat(graph.integer(Field.U, graph.vertex("cares"))).isEqualTo(10 + 4 + 2 * 2);
    assertThat(links(graph, Field.A))
        .containsExactlyInAnyOrder(
            "cards cares 3", "cards wards 0", "cares cores 1", "wards words 1");
    assertThat(generate("words(wt_threshold=1)").n()).isEqualTo(3);
  }

  @Test
  void milesKeepsTheEdgesThatBothEndsAccept() {
    Graph graph = generate("miles(pop_weight=1)");
    assertThat(names(graph)).containsExactly("Mu, TX", "Beta, CA", "Zeta, NY", "Alpha, KS");
    assertThat(graph.integer(Field.W, 0)).isEqualTo(9000);
    assertThat(links(generate("miles(max_degree=1)"), Field.LEN))
        .containsExactly("Alpha, KS Mu, TX 650");
    assertThat(generate("miles(max_distance=1400)").edges()).hasSize(3);
  }

  @Test
  void planeMilesJoinsACityInATriangleToItsCorners() {
    assertThat(links(generate("plane_miles()"), Field.LEN))
        .hasSize(6)
        .contains("Alpha, KS Beta, CA 1400");
  }

  @Test
  void charactersAreJoinedInTheChapterWhereTheyFirstMeet() {
    Graph graph = generate("book(\"jean\")");
    assertThat(links(graph, Field.A))
        .containsExactlyInAnyOrder("Ann Bob 1", "Ann Cy 2", "Bob Cy 2", "Ann Em 2");
    assertThat(graph.string(Field.Z, graph.vertex("Bob"))).isEqualTo("her ?brother?");
    assertThat(graph.id()).isEqualTo("book(?jean?,5,0,1,3,1,1,0)");
    assertThat(generate("bi_book(\"jean\")").edges()).hasSize(3 + 4 + 1);
  }

  @Test
  void eachArcOfAGameHasItsSourcesScore() {
    Graph graph = generate("games(first_day=1)");
    int arc = graph.firstArc(graph.vertex("Goldfield"));
    assertThat(graph.m()).isEqualTo(2);
    assertThat(
            List.of(graph.length(arc), graph.length(graph.mate(arc)), graph.integer(Field.B, arc)))
        .containsExactly(3L, 10L, 128L);
    assertThat(graph.string(Field.Z, graph.vertex("Blueville"))).isEmpty();
  }

  @Test
  void rogetFollowsAContinuedLine() {
    Graph graph = generate("roget()");
    assertThat(graph.degree(graph.vertex("hot"))).isEqualTo(2);
    assertThat(generate("roget(min_distance=2)").m()).isEqualTo(1);
  }

  @Test
  void econUnitesSectors() {
    assertThat(links(generate("econ(2,2)"), Field.A))
        .containsExactlyInAnyOrder(
            "Farms Farms 1", "Farms Town 20", "Town Town 30", "Town Farms 2");
  }

  @Test
  void lisaHasOneWhitePixel() {
    assertThat(links(generate("bi_lisa()"), Field.B)).containsExactly("c249 r1 65535");
    assertThat(links(generate("plane_lisa()"), Field.LEN)).containsExactly("0 1 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "words()",
        "miles()",
        "plane_miles(extend=1)",
        "book('jean')",
        "bi_book(?jean?)",
        "games()",
        "roget()",
        "econ(3,seed=1)",
        "plane_lisa(1,9)",
        "bi_lisa(2,9)"
      })
  void anIdRegeneratesItsGraphAndNamesItsFields(String call) {
    Graph graph = generate(call);
    assertThat(generate(graph.id())).isEqualTo(graph);
    assertThat(Legends.of(graph).fields()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      miles(pop_weight=101)  | pop_weight is 101
      book("ulysses")        | anna, david, homer, huck, jean
      book(?../jean?)        | title is
      words(wt_vector={1073741824}) | wt_vector is too large
      bi_lisa(m0=2)          | m0 is 2
      bi_lisa(99999,99999)   | the limit
      """)
  void refusesAWrongCallByItsArgument(String call, String message) {
    assertThatThrownBy(() -> generate(call)).hasMessageContaining(message);
  }

  private static Graph generate(String call) {
    return Generators.generate(call, data, Progress.NONE);
  }

  private static List<String> names(Graph graph) {
    return Arrays.stream(graph.vertices()).mapToObj(graph::name).toList();
  }

  /** Each edge's ends, in alphabetical order unless it is an arc, and one of its fields. */
  private static List<String> links(Graph graph, Field field) {
    List<String> links = new ArrayList<>();
    boolean directed = graph.id().startsWith("econ");
    for (int vertex : graph.vertices()) {
      for (int arc : graph.arcs(vertex)) {
        String to = graph.name(graph.tip(arc));
        if (directed || graph.name(vertex).compareTo(to) < 0) {
          links.add(graph.name(vertex) + " " + to + " " + graph.integer(field, arc));
        }
      }
    }
    return links;
  }
}
