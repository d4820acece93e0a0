package org.graphbase.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphbase.cli.console.Exit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
  private static final Path HOUSE = Cli.EXAMPLES.resolve("house.gb");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          generate board(2) -o -        | generate -o- board(2)
          generate board(2) -o -        | generate -o=- board(2)
          generate board(2) -o -        | generate --output=- board(2)
          generate board(2) -o -        | generate --output - -- board(2)
          check --format json FILE      | check FILE --format=JSON
          trees FILE --limit 2          | trees --limit=+2 --full=false FILE
          trees FILE --limit 2 --full   | trees --full=TRUE FILE --limit 2
          count --help                  | count -hV
          count --help                  | count --unknown a b --help
          --help                        | -h check
          --version                     | fix -V
          """)
  void twoSpellingsOfACallDoTheSame(String call, String other) {
    assertThat(run(call).status()).isZero();
    assertThat(run(other)).isEqualTo(run(call));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          check                         | check needs FILE.
          convert                       | convert needs IN and OUT.
          info a b c                    | 'b' is one argument too many.
          count -x FILE                 | Unknown option: '-x'
          --stdio lsp                   | Unknown option: '--stdio'
          check FILE --format           | --format needs a value (FORMAT).
          check FILE --format xml       | --format needs one of text, json, github, not 'xml'.
          count FILE --root --by-edge   | write --root=--by-edge.
          trees FILE --limit x          | --limit needs a whole number
          trees FILE --limit -1         | --limit must be 0 or more, but is -1.
          trees FILE --full=x           | --full needs true, false or no value, not 'x'.
          fix FILE -o a --output b      | --output can be given only once.
          chek FILE                     | Did you mean check?
          gen                           | Did you mean generate?
          help                          | Did you mean --help?
          check --fromat=json FILE      | Did you mean --format?
          trees FILE -limit 3           | Did you mean --limit?
          """)
  void aWrongCallIsExplained(String call, String message) {
    Cli run = run(call);
    assertThat(run.status()).isEqualTo(Exit.BAD_CALL);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message, "For help: graphbase ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          info -- --help                | Cannot read --help
          info -5                       | Cannot read -5
          count FILE --root -x          | No vertex is named "-x"
          count FILE --root=--by-edge   | No vertex is named "--by-edge"
          """)
  void aValueMayStartWithADash(String call, String message) {
    assertThat(run(call).err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({"--header, 2", "--no-header, 4", "--header=false, 4", "--no-header=false, 2"})
  void aFlagCanBeNegated(String flag, int vertices) throws IOException {
    Path rows = Files.writeString(folder.resolve("rows.csv"), "a,b\nc,d\n");
    assertThat(Cli.run("convert", rows, "-", "--to", "dimacs", flag).out())
        .contains("p edge " + vertices + " ");
  }

  @Test
  void helpListsTheArgumentsInAlignedColumns() {
    assertThat(run("resave --help").out())
        .isEqualToNormalizingNewlines(
            """
            Usage: graphbase resave [-hV] [-o=OUT] FILE
            Restore a graph and save it again, laid out as the C library does.
                  FILE           The .gb file.
              -h, --help         Show this help message and exit.
              -o, --output=OUT   Write here, not in place.
              -V, --version      Print version information and exit.

            Example:
              graphbase resave by-hand.gb -o tidy.gb
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          co                   | count convert
          --v                  | --version
          convert a --n        | --no-header
          check --format j     | json
          check --format = g   | github
          fix -o che           | ''
          """)
  @DisabledOnOs(OS.WINDOWS)
  void bashCompletesCommandsOptionsAndChoices(String words, String replies) throws Exception {
    Path script = folder.resolve("graphbase.bash");
    CompletionScript.main(new String[] {script.toString()});
    String ask =
        ". \"$1\"; COMP_WORDS=(graphbase $2); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
            + " _complete_graphbase; printf %s \"${COMPREPLY[*]}\"";
    Process bash =
        new ProcessBuilder("bash", "-c", ask, "-", script.toString(), words)
            .redirectErrorStream(true)
            .start();
    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8)).isEqualTo(replies);
  }

  private static Cli run(String call) {
    return Cli.run((Object[]) call.replace("FILE", HOUSE.toString()).split(" ", -1));
  }
}
