package org.graphbase.cli.files;

import java.util.HexFormat;
import java.util.Locale;
import org.graphbase.GraphText;
import org.graphbase.cli.console.ControlCharacters;

/** A problem with its file, in the forms in which it is printed. */
public record Located(String file, GraphText.Finding problem) {
  public String asText() {
    return file
        + ":"
        + problem.line()
        + ":"
        + problem.column()
        + ": "
        + level()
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
        + problem.line()
        + ", \"column\": "
        + problem.column()
        + ", \"severity\": "
        + quoted(level())
        + ", \"code\": "
        + quoted(problem.code())
        + ", \"message\": "
        + quoted(problem.message())
        + "}";
  }

  /** A workflow command, which GitHub Actions shows as an annotation on the line. */
  public String asAnnotation() {
    String level = problem.level() == GraphText.Level.INFO ? "notice" : level();
    return "::"
        + level
        + " file="
        + escaped(file).replace(":", "%3A").replace(",", "%2C")
        + ",line="
        + problem.line()
        + ",col="
        + problem.column()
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

  private String level() {
    return problem.level().name().toLowerCase(Locale.ROOT);
  }
}
