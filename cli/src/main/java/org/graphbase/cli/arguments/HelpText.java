package org.graphbase.cli.arguments;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lays out help for a terminal of 80 columns. */
public final class HelpText {
  private static final int WIDTH = 79;

  /** The number of columns by which a description's later lines are indented beyond its first. */
  private static final int HANG = 2;

  private final List<String> lines = new ArrayList<>();

  /** The help for the program itself, which lists its commands. */
  public static HelpText ofProgram(CommandSyntax program, List<CommandSyntax> commands) {
    HelpText help = new HelpText();
    help.addArguments(program.name, program, List.of("[COMMAND]"));
    help.lines.add("Commands:");
    Map<String, String> rows = new LinkedHashMap<>();
    for (CommandSyntax command : commands) {
      rows.put("  " + command.name, command.summary);
    }
    help.addTable(rows, 2);
    help.addFooter(program);
    return help;
  }

  public static HelpText ofCommand(CommandSyntax program, CommandSyntax command) {
    HelpText help = new HelpText();
    help.addArguments(program.name + " " + command.name, command, List.of());
    help.addFooter(command);
    return help;
  }

  public List<String> lines() {
    return List.copyOf(lines);
  }

  /** Adds a paragraph, broken into lines at its blanks. */
  public void add(String text) {
    addRow("", 0, text, 0);
  }

  /** Adds a label, and a text that starts at a column and continues {@code hang} further in. */
  public void addRow(String label, int column, String text, int hang) {
    addWords(label, column, List.of(text.split(" ", -1)), hang);
  }

  private void addWords(String label, int column, List<String> words, int hang) {
    StringBuilder line = new StringBuilder(label + " ".repeat(column - label.length()));
    String separator = "";
    for (String word : words) {
      if (line.length() + separator.length() + word.length() > WIDTH) {
        lines.add(line.toString());
        line = new StringBuilder(" ".repeat(column + hang));
        separator = "";
      }
      line.append(separator).append(word);
      separator = " ";
    }
    lines.add(line.toString());
  }

  private void addArguments(String call, CommandSyntax syntax, List<String> more) {
    List<Option> options = new ArrayList<>(syntax.options);
    Collections.sort(options);
    List<String> synopsis = synopsis(options);
    Map<String, String> rows = new LinkedHashMap<>();
    for (Operand operand : syntax.operands) {
      synopsis.add(operand.usage());
      rows.put("      " + operand.usage(), operand.description);
    }
    for (Option option : options) {
      String start = option.shortName == null ? "      " : "  " + option.shortName + ", ";
      rows.put(start + option.usage(), option.description);
    }
    synopsis.addAll(more);
    String usage = "Usage: " + call;
    addWords(usage, usage.length() + 1, synopsis, 0);
    add(syntax.summary);
    addTable(rows, 3);
  }

  /**
   * The options as the usage line lists them: short flags joined into one, other flags, then
   * options with values.
   */
  private static List<String> synopsis(List<Option> options) {
    StringBuilder letters = new StringBuilder();
    List<String> words = new ArrayList<>();
    List<String> valued = new ArrayList<>();
    for (Option option : options) {
      if (option instanceof ValueOption value) {
        String name = option.shortName == null ? option.name : option.shortName;
        valued.add("[" + name + "=" + value.label + "]");
      } else if (option.shortName == null) {
        words.add("[" + option.usage() + "]");
      } else {
        letters.append(option.shortName.charAt(1));
      }
    }
    words.add(0, "[-" + letters + "]");
    words.addAll(valued);
    return words;
  }

  private void addTable(Map<String, String> rows, int gap) {
    int width = 0;
    for (String label : rows.keySet()) {
      width = Math.max(width, label.length());
    }
    for (Map.Entry<String, String> row : rows.entrySet()) {
      addRow(row.getKey(), width + gap, row.getValue(), HANG);
    }
  }

  private void addFooter(CommandSyntax syntax) {
    lines.add("");
    for (String line : syntax.footer.stripTrailing().split("\n", -1)) {
      add(line);
    }
  }
}
