package org.graphbase.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.graphbase.cli.console.Console;

/** One run of the command, in this process. */
record Cli(int status, String out, String err) {
  static final Path EXAMPLES = Path.of("..", "examples");

  static Cli run(Object... arguments) {
    return runWithInput(new byte[0], arguments);
  }

  static Cli runWithInput(byte[] input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Console(new ByteArrayInputStream(input), out, err, false),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Cli(status, withLf(out), withLf(err));
  }

  /** Messages end their lines as the system does. */
  private static String withLf(ByteArrayOutputStream printed) {
    return printed.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }
}
