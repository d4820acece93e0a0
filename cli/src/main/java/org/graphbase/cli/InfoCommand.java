package org.graphbase.cli;

import org.graphbase.graph.internal.Description;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "info",
    description = "Restore a graph and describe it.",
    footer = {"", "Example:", "  graphbase info kite.gb"})
final class InfoCommand implements Subcommand {
  private static final int LABEL_WIDTH = 16;

  @Parameters(paramLabel = "FILE", description = "The .gb file.")
  String file;

  @Override
  public int execute(Console console) {
    Description.of(Input.graph(console, file))
        .facts()
        .forEach(
            (label, fact) ->
                console.out.println(label + " ".repeat(LABEL_WIDTH - label.length()) + fact));
    return Exit.OK;
  }
}
