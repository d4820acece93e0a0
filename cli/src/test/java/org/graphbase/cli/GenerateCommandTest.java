package org.graphbase.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphbase.cli.console.Exit;
import org.graphbase.generate.GeneratorHelp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateCommandTest {
  private static final String PETERSEN_END = "* Checksum 138471857\n";

  @TempDir Path folder;

  @Test
  void writesToStandardOutputOrToAFile() {
    Cli printed = Cli.run("generate", "petersen()");
    assertThat(printed.out()).endsWith(PETERSEN_END);
    Path file = folder.resolve("petersen.gb");
    assertThat(Cli.run("generate", "petersen()", "-o", file)).isEqualTo(new Cli(0, "", ""));
    assertThat(file).hasContent(printed.out());
    assertThat(Cli.run("generate", "--output=-", "petersen()")).isEqualTo(printed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsACallFromStandardInput(String encoding) {
    byte[] call = "\uFEFFsubsets(2, 1,\r\n  −4)\r\n".getBytes(Charset.forName(encoding));
    assertThat(Cli.runWithInput(call, "generate", "-").out()).endsWith(PETERSEN_END);
  }

  @Test
  void missingDataNamesTheOption() {
    Cli run = Cli.run("generate", "miles()", "--data", folder);
    assertThat(run.err()).contains("miles.dat", "--data", "sgb.tar.gz");
    assertThat(run.status()).isEqualTo(Exit.BAD_CALL);
  }

  @Test
  void infoNamesTheFieldsOfAKnownCall() {
    byte[] graph = Cli.run("generate", "plane(5)").out().getBytes(UTF_8);
    assertThat(Cli.runWithInput(graph, "info", "-").out())
        .contains("vertex x (x_coord, integer)", "1024 times the distance");
  }

  @Test
  void underlinesAMistake() {
    Cli run = Cli.run("generate", "lines(random_graph(3,\n40))");
    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err())
        .isEqualToNormalizingNewlines(
            """
            graphbase: random_graph: m is 40, but only 3 distinct edges can be drawn, and multi is 0.
              lines(random_graph(3, 40))
                                    ^^
            """);
  }

  @Test
  void showsOnlyThePartOfALongCallAroundItsMistake() {
    Cli run = Cli.run("generate", "lines(".repeat(5000));
    assertThat(run.err()).contains("100 deep", "...", "^^^^^").hasSizeLessThan(300);
  }

  @ParameterizedTest
  @ValueSource(strings = {"complete(1000000000)", "lines(cycle(3),0)", ""})
  void aRefusalTouchesNoFile(String expression) throws IOException {
    Path kept = Files.writeString(folder.resolve("kept.gb"), "kept");
    assertThat(Cli.run("generate", expression, "-o", kept).status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(kept).hasContent("kept");
    assertThat(folder.toFile().list()).containsExactly("kept.gb");
  }

  @Test
  void findsAMissingFolderBeforeLongWork() {
    Cli run = Cli.run("generate", "random_graph(3,1000000000000,-1)", "-o", folder.resolve("no/x"));
    assertThat(run.status()).isEqualTo(Exit.BAD_CALL);
    assertThat(run.err()).contains("Cannot write");
  }

  @Test
  void warnsOfAnIdThatIsCut() {
    Cli run = Cli.run("generate", "complement(".repeat(9) + "empty(1)" + ")".repeat(9));
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("warning", "only the first 154");
  }

  @Test
  void needsAnExpression() {
    Cli run = Cli.run("generate");
    assertThat(run.status()).isEqualTo(Exit.BAD_CALL);
    assertThat(run.err()).contains("--list");
  }

  @Test
  void listsEveryGeneratorWithinEightyColumns() {
    String list = Cli.run("generate", "--list").out();
    assertThat(list.lines()).allMatch(line -> line.length() <= 80);
    for (GeneratorHelp generator : GeneratorHelp.all()) {
      assertThat(list)
          .containsIgnoringWhitespaces(
              generator.signature(), generator.description(), generator.sample());
    }
  }

  @Test
  void explainsOneGenerator() {
    assertThat(Cli.run("generate", "--list", "parts").out())
        .startsWith("parts(n, max_parts=0")
        .doesNotContain("board");
    assertThat(Cli.run("generate", "--list", "zebra").status()).isEqualTo(Exit.BAD_CALL);
  }
}
