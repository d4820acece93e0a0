package org.graphbase.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AmbitCommandTest {
  private static final Path COLLECTOR = Cli.EXAMPLES.resolve("garbage-collector.ambit");
  private static final Path HOUSE = Cli.EXAMPLES.resolve("house.gb");

  @TempDir Path folder;

  private Path program(String text) throws IOException {
    return Files.writeString(folder.resolve("program.ambit"), text);
  }

  @Test
  void theManualsFirstProgramPrintsWhatItSays() throws IOException {
    String manual = Files.readString(Path.of("../docs/ambit.md"));
    Cli run = Cli.run("ambit", program(fenced(manual, "ambit")), "--trace", "--show");
    assertThat(run.out().lines()).isEqualTo(fenced(manual, "console").lines().skip(1).toList());
    assertThat(run.err()).isEmpty();
  }

  private static String fenced(String page, String language) {
    int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
    return page.substring(start, page.indexOf("```", start));
  }

  @Test
  void writesAFlawlessGraphToStandardOutput() {
    Cli run = Cli.run("ambit", COLLECTOR);
    assertThat(run.out()).startsWith("* GraphBase graph (util_types SZZZZZSZZZZZZZ,16V,");
    assertThat(Cli.runWithInput(run.out().getBytes(UTF_8), "check", "-"))
        .isEqualTo(new Cli(0, "", ""));
  }

  @Test
  void theManualsProgramForOrdinaryGraphsPrintsWhatItSays() throws IOException {
    String manual = Files.readString(Path.of("../docs/ambit.md"));
    String section = manual.substring(manual.indexOf("## Ordinary graphs"));
    Path out = folder.resolve("out.gb");
    Cli run = Cli.run("ambit", program(fenced(section, "ambit")), "--data", HOUSE, "-o", out);
    assertThat(run).isEqualTo(new Cli(0, "", ""));
    assertThat(Cli.run("check", out)).isEqualTo(new Cli(0, "", ""));
    assertThat(Files.readString(out)).contains(fenced(section, "text"));
  }

  @Test
  void theDepthFirstTreeOfTheHouseIsATree() {
    Path tree = folder.resolve("tree.gb");
    Cli.run("ambit", Cli.EXAMPLES.resolve("depth-first-tree.ambit"), "--data", HOUSE, "-o", tree);
    assertThat(Cli.run("check", tree)).isEqualTo(new Cli(0, "", ""));
    assertThat(Cli.run("count", tree).out().strip()).isEqualTo("1");
  }

  @Test
  void unsoundListsAreAnErrorAndNothingIsWritten() throws IOException {
    Path program = program("use graph\nrule R\n  G -first-> ?v -arcs-> arc:?a ..next..> ?a");
    Path out = Files.writeString(folder.resolve("out.gb"), "as it was");
    for (Cli run :
        List.of(
            Cli.run("ambit", program, "--data", HOUSE, "-o", out),
            Cli.run("ambit", program, "--data", HOUSE, "--trace"))) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains("V0 (\"roof\") loops back to A2", "Nothing was written");
    }
    assertThat(out).hasContent("as it was");
  }

  @Test
  void anUnfinishedOrdinaryGraphNeverReplacesItsData() throws IOException {
    Path reverse = Cli.EXAMPLES.resolve("reverse-arcs.ambit");
    Path data = Files.copy(HOUSE, folder.resolve("house.gb"));
    assertThat(Cli.run("ambit", reverse, "--data", data, "--max-steps", 3, "-o", data).status())
        .isEqualTo(1);
    assertThat(data).hasSameBinaryContentAs(HOUSE);
    Cli shown = Cli.run("ambit", reverse, "--data", data, "--max-steps", 3);
    assertThat(shown.out()).contains("\"house\",5,7");
    assertThat(shown.err()).contains("unfinished");
  }

  @Test
  void aBoundedRunIsSavedAndGoesOn() {
    Path saved = folder.resolve("saved.gb");
    Cli first = Cli.run("ambit", COLLECTOR, "--max-steps", 15, "--trace", "-o", saved);
    assertThat(first.status()).isZero();
    assertThat(first.out().lines()).hasSize(15).last().isEqualTo("E1 S");
    assertThat(first.err()).contains("Paused after 15 steps; the next rule is E2.");
    assertThat(Cli.run("ambit", COLLECTOR, "--data", saved, "--start", "E2"))
        .isEqualTo(Cli.run("ambit", COLLECTOR));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aRunThatIsKilledSavesItsState() throws IOException, InterruptedException {
    Path file = program("type t\n  to -> t\ntokens\n  t a\nrule A\n  a ..to..> a\n  success A");
    Path saved = folder.resolve("saved.gb");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "ambit",
                file.toString(),
                "--trace",
                "-o",
                saved.toString())
            .start();
    try (BufferedReader trace = process.inputReader()) {
      assertThat(trace.readLine()).isEqualTo("A S");
      process.toHandle().destroy();
      trace.transferTo(Writer.nullWriter());
      assertThat(process.waitFor()).isEqualTo(143);
      assertThat(process.errorReader().readLine()).contains("the next rule is A.");
    } finally {
      process.destroyForcibly();
    }
    assertThat(saved).content().contains("V0,0,1,\"to\"");
  }

  @Test
  void errorsAreListedWithTheirPlaces() throws IOException {
    Path file = program("rule \"😀\"\n  success \"😀\"\n  failure Q\n");
    String line = file + ":3:11: error: There is no rule Q";
    for (Cli run : List.of(Cli.run("check", file), Cli.run("ambit", file))) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.out() + run.err()).startsWith(line).contains("[unknown-rule]");
    }
    assertThat(Cli.run("check", program("")).out()).contains(":1:1: error:", "[no-rules]");
  }

  @Test
  void anErrorInTheRunWritesNothing() throws IOException {
    Path data = folder.resolve("data.gb");
    Cli.run("ambit", program("type t\n  to -> t\ntokens\n  t a\nrule R"), "-o", data);
    String before = Files.readString(data);
    Path file =
        program(
            "type t\n  to -> t\nrule A\n  t:a ..to..> t:a\n  success B\nrule B\n  t:a ..to..> t:b");
    Cli run = Cli.run("ambit", file, "--data", data, "--trace", "-o", data);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().lines()).containsExactly("A S");
    assertThat(run.err()).contains("Step 2: Rule B names the node t:b", "--max-steps 1");
    assertThat(data).hasContent(before);
  }

  @Test
  void wrongCallsExitWith2() throws IOException {
    Path file = program("rule R");
    assertThat(
            List.of(
                Cli.run("ambit", COLLECTOR, "--start", "G1"),
                Cli.run("ambit", COLLECTOR, "--max-steps", -1),
                Cli.run("ambit", COLLECTOR, "--trace", "-o", "-"),
                Cli.run("ambit", folder.resolve("absent.ambit")),
                Cli.run("ambit", file),
                Cli.run("ambit", file, "--data", Cli.EXAMPLES.resolve("house.gb"), "-o", file)))
        .allMatch(run -> run.status() == 2 && run.out().isEmpty() && !run.err().isEmpty());
    assertThat(file).hasContent("rule R");
  }
}
