package org.graphbase.cli.arguments;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one command takes. Each declaring method returns the object that will hold the argument's
 * value, so a syntax serves for one call.
 */
public final class CommandSyntax {
  final String name;
  final String summary;
  final String footer;
  final List<Option> options = new ArrayList<>();
  final List<Operand> operands = new ArrayList<>();

  final Flag help = add(new Flag("-h", "--help", "Show this help message and exit.", false));
  final Flag version =
      add(new Flag("-V", "--version", "Print version information and exit.", false));

  /**
   * Creates the syntax of a command. Its help begins with the summary, and ends with the footer.
   */
  public CommandSyntax(String name, String summary, String footer) {
    this.name = name;
    this.summary = summary;
    this.footer = footer;
  }

  public String name() {
    return name;
  }

  public boolean asksForHelp() {
    return help.isOn();
  }

  public boolean asksForVersion() {
    return version.isOn();
  }

  public Operand operand(String label, String description) {
    return add(new Operand(label, description, Operand.Arity.ONE));
  }

  public Operand optionalOperand(String label, String description) {
    return add(new Operand(label, description, Operand.Arity.AT_MOST_ONE));
  }

  /** A last operand, which takes one value or more. */
  public Operand operands(String label, String description) {
    return add(new Operand(label, description, Operand.Arity.AT_LEAST_ONE));
  }

  public Flag flag(String name, String description) {
    return add(new Flag(null, name, description, false));
  }

  /** A flag such as {@code --header}, which {@code --no-header} turns off. */
  public Flag negatableFlag(String name, String description) {
    return add(new Flag(null, name, description, true));
  }

  public ValueOption option(String name, String label, String description) {
    return choice(name, label, List.of(), description);
  }

  /** An option whose value is one of some lower-case words. A call may give it in any case. */
  public ValueOption choice(String name, String label, List<String> choices, String description) {
    return add(new ValueOption(null, name, label, description, choices));
  }

  /** The option {@code -o}, or {@code --output}. */
  public ValueOption output(String label, String description) {
    return add(new ValueOption("-o", "--output", label, description, List.of()));
  }

  @Nullable Option find(String spelling) {
    for (Option option : options) {
      if (option.spellings().contains(spelling)) {
        return option;
      }
    }
    return null;
  }

  private <T extends Option> T add(T option) {
    options.add(option);
    return option;
  }

  private Operand add(Operand operand) {
    operands.add(operand);
    return operand;
  }
}
