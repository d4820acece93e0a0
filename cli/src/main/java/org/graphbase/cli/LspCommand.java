package org.graphbase.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.graphbase.server.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "lsp",
    description = "Serve the Language Server Protocol on standard input and output.",
    footer = {"", "An editor starts this command; docs/editors.md shows how."})
final class LspCommand implements Subcommand {
  @Option(names = "--stdio", description = "Changes nothing. Some clients pass it to every server.")
  boolean stdio;

  @Override
  public int execute(Console console) {
    // Anything else on standard output would corrupt the protocol.
    System.setOut(System.err);
    return Server.serve(console.in, new FileOutputStream(FileDescriptor.out), Commands.version());
  }
}
