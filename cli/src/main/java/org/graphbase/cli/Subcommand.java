package org.graphbase.cli;

/** One command of {@code graphbase}. Picocli fills in its fields from the arguments. */
interface Subcommand {
  /**
   * Does the work and returns the exit status. To give up, throw a {@link Failure}, or a {@link
   * org.graphbase.support.GraphBaseException} if the input is at fault.
   */
  int execute(Console console);
}
