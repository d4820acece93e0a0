package org.graphbase.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graphbase.cli.console.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileCommandsTest {
  private static final Path HOUSE = Cli.EXAMPLES.resolve("house.gb");
  private static final Path BROKEN = Cli.EXAMPLES.resolve("broken.gb");

  @TempDir Path folder;

  @Test
  void everyExampleButTheBrokenOneIsFlawless() throws IOException {
    try (Stream<Path> files = Files.list(Cli.EXAMPLES)) {
      files
          .filter(file -> file.toString().endsWith(".gb") && !file.equals(BROKEN))
          .forEach(file -> assertThat(Cli.run("check", file)).isEqualTo(new Cli(0, "", "")));
    }
  }

  @Test
  void checkGivesEachProblemItsPlace() {
    Cli run = Cli.run("check", BROKEN);
    assertThat(run.status()).isOne();
    assertThat(run.out().lines())
        .contains(
            BROKEN
                + ":22:1: error: V14 does not exist: this file has 9 vertex records, V0 to V8 [vertex-range]");
  }

  @Test
  void checkCountsColumnsInCharactersAndPrintsJson() throws IOException {
    byte[] input = house().replace("\"roof\",A2", "\"😀\",A99").getBytes(UTF_8);
    JsonArray problems =
        JsonParser.parseString(Cli.runWithInput(input, "check", "--format", "json", "-").out())
            .getAsJsonArray();
    assertThat(problems.get(1))
        .isEqualTo(
            JsonParser.parseString(
                """
                {"file": "<stdin>", "line": 4, "column": 5, "severity": "error", "code": "arc-range",
                 "message": "A99 does not exist: this file has 12 arc records, A0 to A11"}"""));
    assertThat(Cli.run("check", "--format", "json", HOUSE).out()).isEqualTo("[]\n");
  }

  @Test
  void checkPrintsAnnotationsForGitHub() throws IOException {
    Path file = Files.writeString(folder.resolve("a,b.gb"), "");
    assertThat(Cli.run("check", "--format", "github", file).out())
        .startsWith("::error file=")
        .contains("a%2Cb.gb,line=1,col=1,title=header::This file is empty");
  }

  @Test
  void checkGoesOnPastAFileThatItCannotOpen() {
    Cli run = Cli.run("check", folder.resolve("absent.gb"), folder, BROKEN);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("absent.gb: No such file or directory").hasLineCount(2);
    assertThat(run.out()).contains("[vertex-range]");
  }

  @Test
  void aStaleChecksumIsRefusedUntilItIsFixed() throws IOException {
    Path file = Files.writeString(folder.resolve("a.gb"), house().replace("roof", "top"));
    Cli refused = Cli.run("info", file);
    assertThat(refused.status()).isOne();
    assertThat(refused.err()).contains("graphbase fix " + file);
    assertThat(Cli.run("fix", file).out())
        .isEqualTo(file + ":26: fixed: Write the right checksum [checksum]\n");
    assertThat(Cli.run("info", file).out())
        .contains("undirected, 6 edges", "2 to 3, mean 2.4", "vertex x (integer)");
  }

  @Test
  void fixMendsWhatIsSafeAndDoesNotSealTheRest() throws IOException {
    Path out = folder.resolve("out.gb");
    Cli run = Cli.run("fix", BROKEN, "-o", out);
    assertThat(run.status()).isOne();
    assertThat(run.out()).contains("[util-types]").doesNotContain("[checksum]");
    assertThat(run.err()).contains("V14 does not exist");
    assertThat(Files.readString(out)).contains("ZZZIIZ", "V14", "> The house");
  }

  @Test
  void fixAndResaveWorkAsFilters() throws IOException {
    byte[] windows = house().replace("\n", "\r\n").getBytes(UTF_16);
    assertThat(Cli.runWithInput(windows, "fix", "-").out()).isEqualTo(house());
    assertThat(Cli.runWithInput(windows, "resave", "-").out()).isEqualTo(house());
  }

  @Test
  void checkSkipsAFileOfAnotherKindOnlyWhenAsked() throws IOException {
    Path gene = Files.writeString(folder.resolve("gene.gb"), "LOCUS  X\nORIGIN\n");
    Path graph = Files.writeString(folder.resolve("graph.gb"), house().replace("V4", "V44"));
    assertThat(Cli.run("check", gene).status()).isOne();
    Cli run = Cli.run("check", "--skip-foreign", gene);
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("gene.gb is skipped", "GenBank");
    assertThat(Cli.run("check", "--skip-foreign", gene, graph).status()).isOne();
  }

  @Test
  void aFileOfAnotherKindIsNeverWritten() throws IOException {
    Path file = Files.writeString(folder.resolve("gene.gb"), "LOCUS  X\r\nORIGIN\r\n");
    for (String command : List.of("fix", "resave")) {
      Cli run = Cli.run(command, file);
      assertThat(run.status()).isOne();
      assertThat(run.err()).contains("GenBank");
      assertThat(Files.readString(file)).isEqualTo("LOCUS  X\r\nORIGIN\r\n");
    }
  }

  @Test
  void resaveWillNotCutAnIdInPlace() throws IOException {
    byte[] id = "é".repeat(77).getBytes(UTF_8);
    String split = new String(id, 0, 77, ISO_8859_1) + "\\\n" + new String(id, 77, 77, ISO_8859_1);
    String text =
        house().replace("house\",", split + "\",\n").replaceAll("Checksum \\d+", "Checksum -1");
    Path file = Files.writeString(folder.resolve("a.gb"), text, ISO_8859_1);
    assertThat(Cli.run("resave", file).err()).contains("is left as it is", "only the first 152");
    assertThat(Files.readString(file, ISO_8859_1)).isEqualTo(text);
    assertThat(Cli.run("resave", file, "-o", folder.resolve("b.gb")).err()).contains("warning");
    assertThat(Cli.run("check", folder.resolve("b.gb")).status()).isZero();
  }

  @Test
  void aWrongCallExitsWithTwoAndPointsToHelp() {
    assertThat(Cli.run("chek", HOUSE).err()).contains("Did you mean check?");
    assertThat(Cli.run("info").status()).isEqualTo(2);
    assertThat(Cli.run().status()).isEqualTo(2);
    assertThat(Cli.run("resave", HOUSE, "-o", folder.resolve("no/such.gb")).err())
        .contains("Cannot write", "No such file");
    assertThat(Cli.run("--help").out()).contains("Examples:", "resave");
    assertThat(Cli.run("fix", "--help").out()).contains("graphbase fix edited.gb");
  }

  @Test
  void aClosedPipeEndsTheCommandQuietly() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    OutputStream closed = new PipedOutputStream();
    assertThat(
            Main.run(
                new Console(InputStream.nullInputStream(), closed, err, false),
                "check",
                BROKEN.toString()))
        .isOne();
    assertThat(err.toString(UTF_8)).isEmpty();
  }

  private static String house() throws IOException {
    return Files.readString(HOUSE);
  }
}
