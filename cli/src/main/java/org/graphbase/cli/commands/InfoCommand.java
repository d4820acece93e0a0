package org.graphbase.cli.commands;

import org.graphbase.GraphDescription;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.files.GraphOperand;

final class InfoCommand extends Subcommand {
  private static final int LABEL_WIDTH = 16;

  private final GraphOperand file = new GraphOperand(syntax);

  InfoCommand() {
    super(
        "info",
        "Restore a graph and describe it.",
        """
        Example:
          graphbase info kite.gb
        """);
  }

  @Override
  int execute(Console console) {
    GraphDescription.of(file.graph(console))
        .facts()
        .forEach(
            (label, fact) -> console.say(label + " ".repeat(LABEL_WIDTH - label.length()) + fact));
    return Exit.OK;
  }
}
