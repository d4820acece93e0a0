package org.graphbase.cli.commands;

import org.graphbase.cli.arguments.Operand;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.files.Input;
import org.graphbase.info.Description;

final class InfoCommand extends Subcommand {
  private static final int LABEL_WIDTH = 16;

  private final Operand file = syntax.operand("FILE", "The .gb file.");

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
    Description.of(Input.graph(console, file.value()))
        .facts()
        .forEach(
            (label, fact) -> console.say(label + " ".repeat(LABEL_WIDTH - label.length()) + fact));
    return Exit.OK;
  }
}
