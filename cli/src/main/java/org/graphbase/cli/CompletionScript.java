package org.graphbase.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphbase.cli.commands.CommandLine;

/** Writes the completion script for Bash and Zsh. The build runs it, for the archive. */
final class CompletionScript {
  private CompletionScript() {}

  public static void main(String[] arguments) throws IOException {
    Files.writeString(Path.of(arguments[0]), new CommandLine().completionScript());
  }
}
