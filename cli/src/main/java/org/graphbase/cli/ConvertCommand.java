package org.graphbase.cli;

import picocli.CommandLine.Command;

@Command(name = "convert", description = "Convert between .gb and other graph formats.")
final class ConvertCommand implements Subcommand {

  @Override
  public int execute(Console console) {
    throw new Failure(Exit.BAD_CALL, "convert is not built yet.");
  }
}
