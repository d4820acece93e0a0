package org.graphbase.cli;

import picocli.CommandLine.Command;

@Command(name = "count", description = "Print the exact number of spanning trees.")
final class CountCommand implements Subcommand {
  @Override
  public int execute(Console console) {
    throw new Failure(Exit.BAD_CALL, "count is not built yet.");
  }
}
