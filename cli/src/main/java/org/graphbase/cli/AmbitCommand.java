package org.graphbase.cli;

import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "ambit", description = "Run an AMBIT/G program.")
final class AmbitCommand implements Subcommand {
  /** The problems of a program, for {@code check}. */
  static List<Located> problems(Input input) {
    throw new Failure(Exit.BAD_CALL, "ambit is not built yet.");
  }

  @Override
  public int execute(Console console) {
    throw new Failure(Exit.BAD_CALL, "ambit is not built yet.");
  }
}
