package org.graphbase.cli.commands;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Console;
import org.graphbase.server.Server;

final class LspCommand extends Subcommand {
  private final ValueOption client =
      syntax.option("--clientProcessId", "N", "End when the process with this id ends.");

  LspCommand() {
    super(
        "lsp",
        "Serve the Language Server Protocol on standard input and output.",
        """
        An editor starts this command; docs/editors.md shows how.
        """);
    syntax.flag("--stdio", "Changes nothing. Some clients pass it to every server.");
  }

  @Override
  int execute(Console console) {
    // Anything else on standard output would corrupt the protocol.
    System.setOut(System.err);
    return Server.serve(
        console.in,
        new FileOutputStream(FileDescriptor.out),
        ProductVersion.get(),
        client.countOr(0));
  }
}
