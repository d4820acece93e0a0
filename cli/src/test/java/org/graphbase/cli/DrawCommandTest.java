package org.graphbase.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.graphbase.cli.console.Exit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawCommandTest {
  private static final Path HOUSE = Cli.EXAMPLES.resolve("house.gb");

  @TempDir Path folder;

  @Test
  void marksATreeAndNamesItsLength() {
    Cli run = Cli.run("draw", HOUSE, "--tree", "minimum", "--labels", "none", "--no-lengths");
    assertThat(run.err()).contains("length 12");
    assertThat(run.out()).doesNotContain("<text");
    assertThat(run.out().split("#d1410c", -1)[1].split("<path", -1)).hasSize(1 + 4);
  }

  @Test
  void aFieldGoesByItsMeaning() {
    byte[] graph = Cli.run("generate", "plane(9)").out().getBytes(UTF_8);
    assertThat(Cli.runWithInput(graph, "draw", "-", "--colour-by", "x_coord").out())
        .contains(">x_coord (x)</text>");
  }

  @ParameterizedTest
  @CsvSource({
    "--colour-by=w, They have name",
    "--output=a.png, neither .svg nor .tex",
    "--seed=1, only with --tree",
    "--layout=spiral, bipartite"
  })
  void refusesAWrongCall(String option, String message) {
    Cli run = Cli.run("draw", HOUSE, option);
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(Exit.BAD_CALL);
  }

  @Test
  @EnabledIfSystemProperty(named = "graphbase.realTools", matches = "true")
  void latexCompilesAFigureAloneAndInADocument() throws Exception {
    Path graph =
        Files.writeString(
            folder.resolve("g.csv"),
            "source,target,weight\nZürich,#$%&_{}~^<>|\\,2\n東京,Zürich,3\n東京,東京,4\n");
    assertThat(
            Cli.run(
                    "draw",
                    graph,
                    "--directed",
                    "--colour-by",
                    "degree",
                    "-o",
                    folder.resolve("figure.tex"))
                .status())
        .isZero();
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass{article}\\usepackage{tikz}\\begin{document}\\input{figure}\\newpage End\\end{document}");
    assertThat(pdflatex("figure")).contains("(1 page,");
    assertThat(pdflatex("paper")).contains("(2 pages,");
  }

  private String pdflatex(String name) throws Exception {
    Process process =
        new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-halt-on-error", name)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(log).isZero();
    return log;
  }
}
