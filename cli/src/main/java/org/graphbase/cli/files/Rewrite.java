package org.graphbase.cli.files;

import org.graphbase.cli.arguments.CommandSyntax;
import org.graphbase.cli.arguments.Operand;
import org.graphbase.cli.arguments.ValueOption;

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

  /** Where to write; "-" for any name of standard output, so that messages can keep out of it. */
  public String target() {
    String target = output.valueOr(file());
    return Output.isStandard(target) ? "-" : target;
  }

  public boolean isInPlace() {
    return Output.isSameFile(file(), target());
  }
}
