package org.graphbase.cli;

import java.util.List;
import org.graphbase.format.GraphFile;
import org.graphbase.format.GraphWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "resave",
    description = "Restore a graph and save it again, laid out as the C library does.",
    footer = {"", "Example:", "  graphbase resave by-hand.gb -o tidy.gb"})
final class ResaveCommand implements Subcommand {
  @Mixin Rewrite files;

  @Override
  public int execute(Console console) {
    GraphFile file = new Input(console, files.file).restore();
    List<String> cuts = files.isInPlace() ? GraphWriter.cuts(file.graph()) : List.of();
    if (!cuts.isEmpty()) {
      throw new Failure(
          Exit.BAD_INPUT,
          files.file + " is left as it is. " + cuts.get(0) + " To save it even so, give -o.");
    }
    Output.save(console, files.target(), file);
    return Exit.OK;
  }
}
