package org.graphbase.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.graphbase.GraphBase;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.graph.GraphBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreesCommandTest {
  @Test
  void printsTheLegendTheFirstTreeAndTheChanges() {
    assertThat(trees("complete(4)", "--limit", "4").out())
        .isEqualTo(
            """
            # 1: V0 "0" -- V3 "3"
            # 2: V0 "0" -- V2 "2"
            # 3: V0 "0" -- V1 "1"
            # 4: V1 "1" -- V3 "3"
            # 5: V1 "1" -- V2 "2"
            # 6: V2 "2" -- V3 "3"
            1 2 4
            -4 +3
            -2 +6
            -3 +4
            """);
  }

  @ParameterizedTest
  @CsvSource({"complete(7), 16807", "circuit(20000), 3"})
  void fullTreesAreTheChangesCarriedOut(String expression, int limit) {
    Set<Integer> tree = new TreeSet<>();
    List<String> expected = new ArrayList<>();
    for (String line : body(trees(expression, "--limit", "" + limit))) {
      for (String word : line.split(" ", -1)) {
        int edge = Integer.parseInt(word);
        assertThat(edge > 0 ? tree.add(edge) : tree.remove(-edge)).isTrue();
      }
      expected.add(tree.stream().map(String::valueOf).collect(joining(" ")));
    }
    assertThat(body(trees(expression, "--full", "--limit", "" + limit)))
        .hasSize(limit)
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 1", "1999, 1999", "5000000000, 2000"})
  void theSummaryIsTheNumberOfTreesVisited(String limit, int visited) {
    assertThat(trees("petersen()", "--summary", "--limit", limit).out().lines())
        .containsExactly("" + visited);
    assertThat(body(trees("petersen()", "--limit", limit))).hasSize(visited);
  }

  @Test
  void oneVertexHasOneEmptyTree() {
    assertThat(trees("complete(1)").out()).isEqualTo("\n");
    assertThat(trees("complete(1)", "--summary").out().lines()).containsExactly("1");
  }

  @Test
  void noTreesIsASuccessWithAReason() {
    Cli run = trees("empty(3)", "--summary");
    assertThat(run.out().lines()).containsExactly("0");
    assertThat(run.err()).contains("it has 3 components");
    assertThat(run.status()).isZero();
  }

  @Test
  void aDirectedGraphIsRefused() {
    Cli run = trees("transitive(3)");
    assertThat(run.err()).contains("The graph is directed", "counted from a root");
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
  }

  @ParameterizedTest
  @CsvSource({"--limit, -1", "--limit, many", "--full, --summary"})
  void aWrongCallNamesTheOption(String option, String other) {
    Cli run = trees("complete(3)", option, other);
    assertThat(run.err()).contains(option);
    assertThat(run.status()).isEqualTo(Exit.BAD_CALL);
  }

  @Test
  void aNameCannotSteerTheTerminal() throws IOException {
    GraphBuilder builder = GraphBuilder.withVertices(2);
    builder.setName(0, "\u001b[2J");
    builder.addEdge(0, 1, 1);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    GraphBase.save(builder.build(), file);
    assertThat(Cli.runWithInput(file.toByteArray(), "trees", "-").out())
        .isEqualTo("# 1: V0 \"<U+001B>[2J\" -- V1 \"\"\n1\n");
  }

  @Test
  void aClosedPipeEndsAnEndlessListingQuietly() {
    OutputStream pipe =
        new OutputStream() {
          private int taken;

          @Override
          public void write(int oneByte) throws IOException {
            if (++taken > 200_000) {
              throw new IOException("Broken pipe");
            }
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(file("complete(30)")), pipe, err, false);
    assertThat(Main.run(console, "trees", "-")).isZero();
    assertThat(err.size()).isZero();
  }

  private static Cli trees(String expression, String... options) {
    return Cli.runWithInput(
        file(expression), Stream.concat(Stream.of("trees", "-"), Stream.of(options)).toArray());
  }

  private static byte[] file(String expression) {
    return Cli.run("generate", expression).out().getBytes(UTF_8);
  }

  private static List<String> body(Cli run) {
    return run.out().lines().filter(line -> !line.startsWith("#")).toList();
  }
}
