package org.graphbase.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graphbase.GraphBase;
import org.graphbase.cli.console.Exit;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Edge;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forests, weights, estimates, and random and minimum trees, on the command line. */
class TreeQuestionsTest {
  private static final String TRIANGLE = "0-1:2 1-2:3 2-0:5";

  @TempDir Path folder;

  @Test
  void aCountOfZeroNamesTheForests() throws IOException {
    Path file = file(6, TRIANGLE + " 3-4:7 3-4:1");
    assertThat(Cli.run("count", file).err()).contains("3 components", "--forest");
    assertThat(lines("count", file, "--forest")).containsExactly("6");
    assertThat(lines("count", file, "--forest", "--weighted")).containsExactly("" + 31 * 8);
    assertThat(lines("count", file, "--forest", "--by-edge"))
        .startsWith("# spanning forests: 6")
        .contains("V3\tV4\t\"d\"\t\"e\"\t3\t-");
  }

  @Test
  void aTreeWeighsTheProductOfItsLengths() throws IOException {
    Path file = file(3, TRIANGLE);
    assertThat(lines("count", file, "--weighted")).containsExactly("31");
    assertThat(lines("count", file, "--weighted", "--by-edge"))
        .contains("V0\tV1\t\"a\"\t\"b\"\t16\t-");
  }

  @Test
  void aNegativeLengthIsNoWeight() throws IOException {
    Cli run = Cli.run("count", file(3, "0-1:2 1-2:-3"), "--weighted");
    assertThat(run.err()).contains("V1", "-3");
    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
  }

  @Test
  void anEdgeWithTwoLengthsNeedsARoot() throws IOException {
    Path file = file(2, "0>1:2 1>0:3");
    Cli run = Cli.run("count", file, "--weighted");
    assertThat(run.err()).contains("--root");
    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(lines("count", file, "--weighted", "--root", "a")).containsExactly("2");
    assertThat(lines("count", file, "--weighted", "--root", "b")).containsExactly("3");
  }

  @Test
  void anEstimateHasTheLeadingDigitsOfTheCount() throws IOException {
    Path file = folder.resolve("complete.gb");
    GraphBase.save(Generators.generate("complete(100)"), file);
    assertThat(lines("count", file, "--estimate").get(0)).matches("1\\.0{5,}e196");
  }

  @Test
  void aSeedRepeatsItsTreesAndOneThatWasChosenIsTold() throws IOException {
    Path file = file(3, TRIANGLE);
    Cli first = Cli.run("trees", file, "--random", 60);
    String seed = first.err().replaceAll("(?s).*--seed (\\d+).*", "$1");
    Cli again = Cli.run("trees", file, "--random", 60, "--seed", seed);
    assertThat(again.out()).isEqualTo(first.out());
    assertThat(again.err()).isEmpty();
    assertThat(lines("trees", file, "--random", 60, "--seed", 1).subList(3, 63))
        .containsOnly("1 2", "1 3", "2 3");
  }

  @Test
  void aRandomTreeOfADirectedGraphLeadsAwayFromTheRoot() throws IOException {
    Path file = file(3, "0>1:1 1>2:1 2>0:1");
    Path out = folder.resolve("tree.gb");
    assertThat(Cli.run("trees", file, "--random", 1, "--root", "b", "-o", out).status()).isZero();
    assertThat(GraphBase.restore(out).edges())
        .extracting(edge -> edge.from() + ">" + edge.to())
        .containsExactlyInAnyOrder("1>2", "2>0");
  }

  @Test
  void theMinimumFollowsTheLegendAndItsLength() throws IOException {
    assertThat(lines("trees", file(3, TRIANGLE), "--minimum"))
        .containsExactly(
            "# 1: V0 \"a\" -- V2 \"c\"",
            "# 2: V0 \"a\" -- V1 \"b\"",
            "# 3: V1 \"b\" -- V2 \"c\"",
            "# length: 5",
            "2 3");
  }

  @Test
  void aTreeIsWrittenAsAGraphButNotOverItsOwn() throws IOException {
    Path file = file(3, TRIANGLE);
    Path out = folder.resolve("tree.gb");
    assertThat(Cli.run("trees", file, "--minimum", "-o", out).status()).isZero();
    Graph tree = GraphBase.restore(out);
    assertThat(tree.edges()).extracting(Edge::length).containsExactlyInAnyOrder(2L, 3L);
    assertThat(tree.name(2)).isEqualTo("c");
    assertThat(Cli.run("trees", file, "--minimum", "-o", file).status()).isEqualTo(Exit.BAD_CALL);
  }

  @Test
  void aGraphWithNoTreeWritesNoFile() throws IOException {
    Path out = folder.resolve("tree.gb");
    Cli run = Cli.run("trees", file(4, TRIANGLE), "--minimum", "-o", out);
    assertThat(run.err()).contains("--forest");
    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "--seed 1, goes only with --random",
    "--random 1 --minimum, cannot go with",
    "--minimum --limit 1, cannot go with",
    "--random 2 -o -, needs --random 1",
    "--random 1 --seed 2147483648, below 2^31"
  })
  void refusesOptionsThatDoNotGoTogether(String options, String message) throws IOException {
    Cli run =
        Cli.run(
            Stream.concat(Stream.of("trees", file(3, TRIANGLE)), Stream.of(options.split(" ")))
                .toArray());
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(Exit.BAD_CALL);
  }

  private static List<String> lines(Object... arguments) {
    Cli run = Cli.run(arguments);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().lines().toList();
  }

  /** A graph on the vertices a, b, c..., with edges such as 0-1:2 and arcs such as 0>1:2. */
  private Path file(int n, String links) throws IOException {
    GraphBuilder builder = GraphBuilder.withVertices(n);
    for (int vertex = 0; vertex < n; vertex++) {
      builder.setName(vertex, Character.toString('a' + vertex));
    }
    for (String link : links.split(" ", -1)) {
      int from = link.charAt(0) - '0';
      int to = link.charAt(2) - '0';
      long length = Long.parseLong(link.substring(4));
      if (link.charAt(1) == '>') {
        builder.addArc(from, to, length);
      } else {
        builder.addEdge(from, to, length);
      }
    }
    Path file = folder.resolve("graph.gb");
    GraphBase.save(builder.build(), file);
    return file;
  }
}
