package org.graphbase.cli.arguments;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fills in a syntax from a call's arguments, by the GNU conventions: options and operands come in
 * any order, {@code --} ends the options, short flags can be joined as in {@code -hV}, and a value
 * is given as {@code --output X}, {@code --output=X}, {@code -o X}, {@code -oX} or {@code -o=X}.
 */
public final class ArgumentParser {
  private static final String END_OF_OPTIONS = "--";

  private final CommandSyntax syntax;
  private final List<String> arguments;
  private int next;

  private ArgumentParser(CommandSyntax syntax, List<String> arguments) {
    this.syntax = syntax;
    this.arguments = arguments;
  }

  /**
   * Parses a call. One that asks for help or the version may be wrong in any other way.
   *
   * @throws WrongCallException for the first mistake
   */
  public static void parse(CommandSyntax syntax, List<String> arguments) {
    WrongCallException mistake = new ArgumentParser(syntax, arguments).readAll();
    if (mistake != null && !syntax.asksForHelp() && !syntax.asksForVersion()) {
      throw mistake;
    }
  }

  /** Whether an argument has an option's form. A lone dash and a negative number are operands. */
  public static boolean looksLikeOption(String argument) {
    if (argument.length() < 2 || argument.charAt(0) != '-') {
      return false;
    }
    for (int at = 1; at < argument.length(); at++) {
      if (!Character.isDigit(argument.charAt(at)) && argument.charAt(at) != '.') {
        return true;
      }
    }
    return false;
  }

  private @Nullable WrongCallException readAll() {
    WrongCallException first = null;
    boolean optionsEnded = false;
    while (next < arguments.size()) {
      String argument = arguments.get(next++);
      try {
        if (optionsEnded || !looksLikeOption(argument)) {
          readOperand(argument);
        } else if (argument.equals(END_OF_OPTIONS)) {
          optionsEnded = true;
        } else {
          readOption(argument);
        }
      } catch (WrongCallException mistake) {
        first = first == null ? mistake : first;
      }
    }
    return first != null ? first : missingOperands();
  }

  private void readOperand(String argument) {
    for (Operand operand : syntax.operands) {
      if (operand.hasRoom()) {
        operand.values.add(argument);
        return;
      }
    }
    throw new WrongCallException("'" + argument + "' is one argument too many.");
  }

  private void readOption(String argument) {
    String spelling = spelling(argument);
    Option option = syntax.find(spelling);
    if (option == null) {
      throw unknown(argument);
    } else if (option.isGiven()) {
      throw new WrongCallException(option.name + " can be given only once.");
    }
    String rest = argument.substring(spelling.length());
    if (rest.startsWith("=")) {
      option.accept(spelling, rest.substring(1));
    } else if (option instanceof ValueOption valued) {
      valued.accept(spelling, rest.isEmpty() ? nextValue(valued) : rest);
    } else {
      option.accept(spelling, "true");
      if (!rest.isEmpty()) {
        readOption("-" + rest);
      }
    }
  }

  /** A value may start with a dash, unless it is one of this command's own options. */
  private String nextValue(ValueOption option) {
    String needs = option.name + " needs a value (" + option.label + ")";
    if (next == arguments.size()) {
      throw new WrongCallException(needs + ".");
    }
    String value = arguments.get(next);
    if (value.equals(END_OF_OPTIONS)
        || (looksLikeOption(value) && syntax.find(spelling(value)) != null)) {
      throw new WrongCallException(
          needs + ". If " + value + " is the value, write " + option.name + "=" + value + ".");
    }
    next++;
    return value;
  }

  /** The option's name at the start of an argument, such as "--limit" in "--limit=5". */
  private static String spelling(String argument) {
    return argument.startsWith("--") ? beforeEquals(argument) : argument.substring(0, 2);
  }

  private static String beforeEquals(String argument) {
    int equals = argument.indexOf('=');
    return equals < 0 ? argument : argument.substring(0, equals);
  }

  private WrongCallException unknown(String argument) {
    List<String> known = new ArrayList<>();
    for (Option option : syntax.options) {
      known.addAll(option.spellings());
      known.remove(option.shortName);
    }
    return new WrongCallException(
        "Unknown option: '" + argument + "'", beforeEquals(argument), known);
  }

  private @Nullable WrongCallException missingOperands() {
    List<String> labels = new ArrayList<>();
    for (Operand operand : syntax.operands) {
      if (operand.isMissing()) {
        labels.add(operand.label);
      }
    }
    return labels.isEmpty()
        ? null
        : new WrongCallException(syntax.name + " needs " + String.join(" and ", labels) + ".");
  }
}
