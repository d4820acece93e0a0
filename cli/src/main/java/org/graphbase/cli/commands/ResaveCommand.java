package org.graphbase.cli.commands;

import java.util.List;
import org.graphbase.FileFormat;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.cli.files.Input;
import org.graphbase.cli.files.Output;
import org.graphbase.cli.files.Rewrite;
import org.graphbase.exchange.ExportOptions;
import org.graphbase.graph.Graph;

final class ResaveCommand extends Subcommand {
  private final Rewrite files = new Rewrite(syntax);

  ResaveCommand() {
    super(
        "resave",
        "Restore a graph and save it again, laid out as the C library does.",
        """
        Example:
          graphbase resave by-hand.gb -o tidy.gb
        """);
  }

  @Override
  int execute(Console console) {
    Input input = new Input(console, files.file());
    Graph graph = input.read(input.graphs()::restore);
    List<String> cuts = files.isInPlace() ? FileFormat.cuts(graph) : List.of();
    if (!cuts.isEmpty()) {
      throw new Failure(
          Exit.BAD_INPUT,
          files.file() + " is left as it is. " + cuts.get(0) + " To save it even so, give -o.");
    }
    FileFormat format = files.isInPlace() ? FileFormat.GB : Output.format(files.target());
    Output.warn(
        console,
        Output.export(console, files.target(), () -> graph, format, ExportOptions.DEFAULT));
    return Exit.OK;
  }
}
