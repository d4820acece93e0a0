package org.graphbase.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
  @TempDir Path folder;

  @Test
  void importsACleanFileAndReportsTheChanges() throws IOException {
    Path roads = Files.writeString(folder.resolve("roads.CSV"), "Zürich,Bern,1.5\nBern,Thun,3\n");
    Path out = folder.resolve("out.gb");
    Cli run = Cli.run("convert", roads, out);
    assertThat(run.status()).isZero();
    assertThat(run.err().lines())
        .hasSize(2)
        .allMatch(line -> line.startsWith("graphbase: warning: "));
    assertThat(Files.readString(out)).contains("7V,102A)\n\"roads\",3,4\n", "\"Zurich\",A0\n");
    assertThat(Cli.run("check", out).out()).isEmpty();
  }

  @Test
  void convertsBetweenOtherFormatsThroughPipes() {
    assertThat(piped("é,b\n", "--directed").out())
        .isEqualTo("digraph \"imported\" {\n  \"é\";\n  \"b\";\n  \"é\" -> \"b\";\n}\n");
    assertThat(piped("from,to\na,b\n", "--no-header").out()).contains("\"from\" -- \"to\"");
    assertThat(piped("p,q\na,b\n", "--header").out()).doesNotContain("\"p\"");
  }

  @Test
  void aGuessNamesTheFlagThatOverridesIt() {
    assertThat(piped("a,b\nb,a\n", "--no-header").err())
        .contains("If the rows are arcs, give --directed.");
  }

  @Test
  void leavesTheTargetAloneWhenTheInputIsAtFault() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.gv"), "graph {\n  a -- }");
    Path kept = Files.writeString(folder.resolve("kept.gb"), "kept");
    Cli run = Cli.run("convert", bad, kept);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("bad.gv: Line 2, column 8: expected a node");
    assertThat(kept).hasContent("kept");
  }

  @Test
  void refusesAWrongCall() {
    Path house = Cli.EXAMPLES.resolve("house.gb");
    assertWrong("so give --to", "convert", house, "-");
    assertWrong("svg is not a format", "convert", house, "-", "--to", "svg");
    assertWrong("both IN and OUT", "convert", house, house, "--to", "dot");
    assertWrong("not a .gb file", "convert", house, "-", "--to", "dot", "--directed");
    assertWrong("--encoding needs", "convert", "a.csv", "a.gb", "--encoding", "?");
    assertWrong("No such file", "convert", folder.resolve("a.csv"), folder.resolve("a.gb"));
  }

  private static Cli piped(String csv, String option) {
    return Cli.runWithInput(
        csv.getBytes(UTF_8), "convert", "-", "-", "--from=csv", "--to=dot", option);
  }

  private static void assertWrong(String message, Object... arguments) {
    Cli run = Cli.run(arguments);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
