package org.graphbase.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphbase.GraphBase;
import org.graphbase.cli.console.Exit;
import org.graphbase.graph.GraphBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountCommandTest {
  @TempDir Path folder;

  @Test
  void printsTheNumberAlone() throws IOException {
    Cli run = Cli.run("count", file(false, List.of("a", "b", "c"), 0, 1, 1, 2, 2, 0, 0, 1, 2, 2));
    assertThat(run.out().lines()).containsExactly("5");
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
  }

  @Test
  void zeroIsASuccessWithAReason() throws IOException {
    Cli run = Cli.run("count", file(false, List.of("a", "b", "c"), 0, 1));
    assertThat(run.out().lines()).containsExactly("0");
    assertThat(run.err()).contains("it has 2 components");
    assertThat(run.status()).isZero();
  }

  @Test
  void aDirectedGraphAsksForARootAndNamesAnArcWithNoReverse() throws IOException {
    Cli run = Cli.run("count", file(true, List.of("a", "b", "c"), 0, 1, 1, 0, 2, 1));
    assertThat(run.err()).contains("an arc from V2 (\"c\") to V1 (\"b\") has no reverse", "--root");
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(Exit.BAD_CALL);
  }

  @Test
  void theRootIsANameBeforeItIsAReference() throws IOException {
    Path file = file(true, List.of("V2", "b", "c"), 0, 1, 0, 2, 1, 2);
    assertThat(Cli.run("count", file, "--root", "V2").out().lines()).containsExactly("2");
    assertThat(Cli.run("count", file, "--root", "V0").out().lines()).containsExactly("2");
    assertThat(Cli.run("count", file, "--root", "c").out().lines()).containsExactly("0");
  }

  @Test
  void aRootThatIsUnknownOrAmbiguousIsAWrongCall() throws IOException {
    Path file = file(true, List.of("a", "b", "a"), 0, 1, 1, 2, 2, 0);
    Cli unknown = Cli.run("count", file, "--root", "V3");
    assertThat(unknown.err()).contains("No vertex is named \"V3\"", "from V0 to V2");
    assertThat(unknown.status()).isEqualTo(Exit.BAD_CALL);
    assertThat(Cli.run("count", file, "--root", "a").err())
        .contains("2 vertices are named \"a\"", "V0, V2");
  }

  @Test
  void byEdgeMarksTheBridgesAndKeepsNamesInTheirColumns() throws IOException {
    Path file = file(false, List.of("a", "b", "c", "d\te"), 0, 1, 1, 2, 2, 0, 2, 3, 3, 3);
    assertThat(Cli.run("count", "--by-edge", file).out().lines())
        .containsExactly(
            "# spanning trees: 3",
            "# from\tto\tfrom name\tto name\ttrees\tbridge",
            "V0\tV2\t\"a\"\t\"c\"\t2\t-",
            "V0\tV1\t\"a\"\t\"b\"\t2\t-",
            "V1\tV2\t\"b\"\t\"c\"\t2\t-",
            "V2\tV3\t\"c\"\t\"d<U+0009>e\"\t3\tbridge");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--root=V0", "--by-edge"})
  void refusesWhatCannotFitInTheHeap(String option) throws IOException, InterruptedException {
    int n = 12_000;
    Random random = new Random(1);
    int[] ends =
        IntStream.range(0, 4 * n)
            .flatMap(edge -> IntStream.of(edge % n, random.nextInt(n)))
            .toArray();
    Path file = file(false, IntStream.range(0, n).mapToObj(Integer::toString).toList(), ends);
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "count",
                option,
                file.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("the count needs about", "-Xmx");
    assertThat(process.waitFor()).isEqualTo(Exit.BAD_INPUT);
  }

  private Path file(boolean directed, List<String> names, int... ends) throws IOException {
    GraphBuilder builder = GraphBuilder.withVertices(0);
    names.forEach(builder::addVertex);
    for (int at = 0; at < ends.length; at += 2) {
      if (directed) {
        builder.addArc(ends[at], ends[at + 1], 1);
      } else {
        builder.addEdge(ends[at], ends[at + 1], 1);
      }
    }
    Path file = folder.resolve("graph.gb");
    GraphBase.save(builder.build(), file);
    return file;
  }
}
