package org.graphbase.cli.commands;

import org.graphbase.cli.arguments.CommandSyntax;
import org.graphbase.cli.console.Console;

/**
 * One command of {@code graphbase}. A subclass declares its arguments on {@link #syntax}, as
 * fields, and is listed in {@link CommandLine}. Each call constructs every command, so a
 * constructor does nothing else.
 */
public abstract class Subcommand {
  final CommandSyntax syntax;

  Subcommand(String name, String summary, String footer) {
    syntax = new CommandSyntax(name, summary, footer);
  }

  /**
   * Does the work and returns the exit status. To give up, throw a {@link
   * org.graphbase.cli.console.Failure}, or a {@link org.graphbase.support.GraphBaseException} if
   * the input is at fault.
   */
  abstract int execute(Console console);
}
