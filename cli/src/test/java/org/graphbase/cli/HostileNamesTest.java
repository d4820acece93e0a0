package org.graphbase.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names that hold escape sequences, which would retitle or clear a terminal. */
@EnabledOnOs(OS.LINUX)
class HostileNamesTest {
  private static final String FILE_NAME = "a\u001b[2J\n\u007f.gb";
  private static final String VERTEX_NAME = "roof\u001b]0;title\u0007\u009b2J";
  private static final String ANY_CONTROL = "[\\p{Cc}&&[^\\n\\t]]";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeFile() throws IOException {
    String house = Files.readString(Cli.EXAMPLES.resolve("house.gb"));
    file =
        Files.writeString(
            folder.resolve(FILE_NAME),
            house.replace("roof", VERTEX_NAME).replaceAll("Checksum \\d+", "Checksum -1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check FILE",
        "check --format github FILE",
        "check FILE.absent",
        "fix FILE",
        "count FILE --by-edge",
        "count FILE --root FILE",
        "trees FILE",
        "info FILE FILE",
        "ambit FILE",
        "convert FILE FILE",
        "generate board(2) -o FILE/none",
        "FILE"
      })
  void messagesShowControlCharactersByNumber(String call) {
    Cli run =
        Cli.run(
            Stream.of(call.split(" ", -1))
                .map(word -> word.replace("FILE", file.toString()))
                .toArray());
    assertThat(run.out() + run.err())
        .contains("<U+001B>")
        .doesNotContain("[2J\n")
        .doesNotContainPattern(ANY_CONTROL);
  }

  @Test
  void jsonEscapesThemAndLosesNothing() {
    String json = Cli.run("check", "--format", "json", file).out();
    assertThat(json).doesNotContainPattern(ANY_CONTROL);
    assertThat(
            JsonParser.parseString(json)
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject()
                .get("file")
                .getAsString())
        .isEqualTo(file.toString());
  }

  @Test
  void dataInAPipeIsExact() throws Exception {
    assertThat(Shell.run(folder, "graphbase fix a*.gb -o - | cat").out()).contains(VERTEX_NAME);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"fix a*.gb -o -", "fix a*.gb -o /dev/tty", "convert a*.gb /dev/stderr --to csv"})
  void dataOnATerminalIsHarmless(String call) throws Exception {
    assumeTrue(Shell.run(folder, "script -qc true /dev/null").status() == 0);
    String onTerminal =
        "script -qc '\"$JAVA\" " + Main.class.getName() + " " + call + "' /dev/null";
    assertThat(Shell.run(folder, onTerminal).out().replace("\r\n", "\n"))
        .contains("roof<U+001B>]0;title<U+0007><U+009B>2J")
        .doesNotContainPattern(ANY_CONTROL);
  }
}
