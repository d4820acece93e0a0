package org.graphbase.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the plainest calls, which have only operands and perhaps {@code --summary} or a final
 * {@code -o OUT}. Setting picocli up takes longer than their work often does. Any other call is
 * left to picocli.
 */
final class PlainCall {
  private PlainCall() {}

  /** The command with its fields filled in, or null if the call is not plain. */
  static @Nullable Subcommand parse(String[] arguments) {
    int end = arguments.length;
    String output = end >= 4 && arguments[end - 2].equals("-o") ? arguments[end - 1] : null;
    if (end < 2 || (output != null && isOption(output))) {
      return null;
    }
    List<String> operands =
        new ArrayList<>(Arrays.asList(arguments).subList(1, output == null ? end : end - 2));
    boolean summary = arguments[0].equals("trees") && operands.remove("--summary");
    for (String operand : operands) {
      if (isOption(operand)) {
        return null;
      }
    }
    if (arguments[0].equals("check") && output == null) {
      CheckCommand check = new CheckCommand();
      check.files = operands;
      return check;
    } else if (summary && output == null && operands.size() == 1) {
      TreesCommand trees = new TreesCommand();
      trees.file = operands.get(0);
      trees.summary = true;
      return trees;
    }
    return operands.size() == 1 ? withOneOperand(arguments[0], operands.get(0), output) : null;
  }

  private static @Nullable Subcommand withOneOperand(
      String name, String operand, @Nullable String output) {
    if (name.equals("count") && output == null) {
      CountCommand count = new CountCommand();
      count.file = operand;
      return count;
    } else if (name.equals("generate")) {
      GenerateCommand generate = new GenerateCommand();
      generate.expression = operand;
      generate.target = output == null ? generate.target : output;
      return generate;
    } else if (name.equals("resave")) {
      ResaveCommand resave = new ResaveCommand();
      resave.files = new Rewrite();
      resave.files.file = operand;
      resave.files.output = output;
      return resave;
    }
    return null;
  }

  private static boolean isOption(String argument) {
    return argument.startsWith("-") && !argument.equals("-");
  }
}
