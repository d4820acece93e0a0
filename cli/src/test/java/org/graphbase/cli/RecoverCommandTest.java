package org.graphbase.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoverCommandTest {
  @TempDir Path folder;
  private final String house = Files.readString(Cli.EXAMPLES.resolve("house.gb"));

  RecoverCommandTest() throws IOException {}

  @Test
  void undoesAnAccidentInPlaceAndSaysWhich() throws IOException {
    Path file = file(house.replace("V4,A5,3\n", ""));
    assertThat(Cli.run("recover", file))
        .isEqualTo(
            new Cli(
                0, file + ":22: undone: Insert the lost arc A8 as V4,A5,3 [record-count]\n", ""));
    assertThat(file).hasContent(house);
    assertThat(Cli.run("recover", file).err()).contains("nothing to undo");
  }

  @Test
  void fixFailsOnBrokenListsThoughTheSumHolds() throws IOException {
    Path file = file(house.replace("V4,A5,3", "V5,A5,3"));
    assertThat(Cli.run("fix", file, "--force").status()).isZero();
    Cli run = Cli.run("fix", file);
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("[arc-list]", "are not sound");
  }

  @Test
  void worksAsAFilter() {
    Cli run = Cli.runWithInput(house.replace("V4,A5", "V44,A5").getBytes(UTF_8), "recover", "-");
    assertThat(run)
        .isEqualTo(
            new Cli(
                0, house, "<stdin>:22: undone: Change V44 to V4 (right foot) [vertex-range]\n"));
  }

  @Test
  void listsCandidatesAndTakesOneOnlyWhenTold() throws IOException {
    String edited = house.replace("roof", "rooff");
    Path file = file(edited);
    Path out = folder.resolve("out.gb");
    Cli run = Cli.run("recover", file, "-o", out);
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains(":4: candidate 1: Change \"rooff\" to \"roof\"", "--choose");
    assertThat(out).doesNotExist();
    assertThat(Cli.run("recover", file, "--choose", 2).status()).isEqualTo(2);
    assertThat(file).hasContent(edited);
    assertThat(Cli.run("recover", file, "--choose", 1).status()).isZero();
    assertThat(file).hasContent(house);
  }

  @Test
  void needsAChecksum() throws IOException {
    Cli run = Cli.run("recover", file(house.replaceAll("Checksum \\d+", "Checksum -1")));
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("no checksum to prove");
  }

  @Test
  void fixSealsShiftedRecordsOnlyByForce() throws IOException {
    String damaged = house.replace("roof", "ridge").replace("V2,A1,4\n", "V2,A1,4\nV2,A1,4\n");
    Path file = file(damaged);
    Cli run = Cli.run("fix", file);
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("--force");
    assertThat(file).hasContent(damaged);
    assertThat(Cli.run("fix", file, "--force").out()).contains("[record-count]", "[checksum]");
    assertThat(Cli.run("check", file).status()).isZero();
  }

  @Test
  void fixSaysWhatItGivesUpAndForceKeepsThat() throws IOException {
    String spare = house.replace("V4,A5,3", "V5,A5,3");
    Path file = file(spare);
    assertThat(Cli.run("fix", file).err()).contains("any later change is dropped", "--force");
    assertThat(file).hasContent(house);
    assertThat(Cli.run("fix", file(spare), "--force").status()).isZero();
    assertThat(file).content().contains("V5,A5,3");
    assertThat(Cli.run("check", file).out()).contains("a spare record", "[arc-list]");
  }

  @Test
  void aFileCutInsideItsLastNumberIsSealedOnlyByForce() throws IOException {
    String cut = house.substring(0, house.indexOf("\n* Checksum"));
    Path file = file(cut);
    Cli run = Cli.run("fix", file);
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("looks cut off", "--force");
    assertThat(file).hasContent(cut);
    assertThat(Cli.run("fix", file, "--force").status()).isZero();
    assertThat(file).hasContent(house);
  }

  @Test
  void aFixThatFailsSparesASoundFile() throws IOException {
    Path good = Files.writeString(folder.resolve("good.gb"), house);
    Cli run = Cli.run("fix", Cli.EXAMPLES.resolve("broken.gb"), "-o", good);
    assertThat(run.status()).isOne();
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("good.gb holds a sound graph, and is left as it is");
    assertThat(good).hasContent(house);
  }

  @Test
  void fixSumsUpItsChangesPastAThousand() throws IOException {
    Cli run =
        Cli.run(
            "fix",
            file(
                Cli.run("generate", "empty(1500)")
                    .out()
                    .replace("\",0,", "\", 0,")
                    .replace("\"\", ", "\"\",")));
    assertThat(run.out())
        .hasLineCount(1001)
        .contains("Remove the blanks, and 499 more of this kind");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("a.gb"), text);
  }
}
