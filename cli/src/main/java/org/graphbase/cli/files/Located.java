package org.graphbase.cli.files;

import java.util.HexFormat;
import org.graphbase.cli.console.ControlCharacters;
import org.graphbase.document.buffer.Text;
import org.graphbase.text.Position;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;

/** A problem with its file, and its line and column counted in characters from 1. */
public record Located(String file, int line, int column, Problem problem) {
  public static Located of(String file, Problem problem, Text text) {
    return of(file, problem, text.line(problem.span().start().line()));
  }

  /** Places a problem, given the text of the line on which it starts. */
  public static Located of(String file, Problem problem, String line) {
    Position start = problem.span().start();
    return new Located(file, start.line() + 1, start.character(line), problem);
  }

  public String asText() {
    return file
        + ":"
        + line
        + ":"
        + column
        + ": "
        + problem.severity().label()
        + ": "
        + problem.message()
        + " ["
        + problem.code()
        + "]";
  }

  public String asJson() {
    return "{\"file\": "
        + quoted(file)
        + ", \"line\": "
        + line
        + ", \"column\": "
        + column
        + ", \"severity\": "
        + quoted(problem.severity().label())
        + ", \"code\": "
        + quoted(problem.code())
        + ", \"message\": "
        + quoted(problem.message())
        + "}";
  }

  /** A workflow command, which GitHub Actions shows as an annotation on the line. */
  public String asAnnotation() {
    String level = problem.severity() == Severity.INFO ? "notice" : problem.severity().label();
    return "::"
        + level
        + " file="
        + escaped(file).replace(":", "%3A").replace(",", "%2C")
        + ",line="
        + line
        + ",col="
        + column
        + ",title="
        + problem.code()
        + "::"
        + escaped(problem.message());
  }

  /** A JSON string. Gson would leave DEL and the C1 controls raw. */
  private static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      if (ControlCharacters.includes(character)) {
        json.append("\\u").append(HexFormat.of().toHexDigits(character));
      } else {
        json.append(character == '"' || character == '\\' ? "\\" : "").append(character);
      }
    }
    return json.append('"').toString();
  }

  private static String escaped(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }
}
