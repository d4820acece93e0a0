package org.graphbase.cli.files;

import org.graphbase.GraphText;
import org.graphbase.cli.arguments.CommandSyntax;
import org.graphbase.cli.arguments.Operand;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;

/** The arguments of a command that changes a file in place unless it is told where to write. */
public final class Rewrite {
  private final Operand file;
  private final ValueOption output;

  public Rewrite(CommandSyntax syntax) {
    file = syntax.operand("FILE", "The .gb file.");
    output = syntax.output("OUT", "Write here, not in place.");
  }

  public String file() {
    return file.value();
  }

  /**
   * The file to write. Any name of standard output becomes "-", so that callers know to print their
   * messages elsewhere.
   */
  public String target() {
    String target = output.valueOr(file());
    return Output.isStandard(target) ? "-" : target;
  }

  public boolean isInPlace() {
    return Output.isSameFile(file(), target());
  }

  /** Writes a text, which cannot be converted to another format while it may have errors. */
  public void write(Console console, GraphText text) {
    if (!isInPlace() && Output.format(target()).exchange() != null) {
      throw new Failure(
          Exit.BAD_CALL,
          "The name "
              + target()
              + " tells another format, but this command writes .gb text. Give a .gb file, and then use graphbase convert.");
    }
    Output.write(console, target(), text.content(target()));
  }
}
