package org.graphbase.cli;

import picocli.CommandLine.Command;

@Command(name = "trees", description = "List the spanning trees.")
final class TreesCommand implements Subcommand {

  @Override
  public int execute(Console console) {
    throw new Failure(Exit.BAD_CALL, "trees is not built yet.");
  }
}
