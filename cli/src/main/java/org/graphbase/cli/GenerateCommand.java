package org.graphbase.cli;

import picocli.CommandLine.Command;

@Command(name = "generate", description = "Write the graph that an expression generates.")
final class GenerateCommand implements Subcommand {
  @Override
  public int execute(Console console) {
    throw new Failure(Exit.BAD_CALL, "generate is not built yet.");
  }
}
