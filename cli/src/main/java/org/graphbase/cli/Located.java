package org.graphbase.cli;

import com.google.gson.JsonPrimitive;
import org.graphbase.document.Text;
import org.graphbase.text.Finding;
import org.graphbase.text.Position;
import org.graphbase.text.Severity;

/** A problem with its file, and its line and column counted in characters from 1. */
record Located(String file, int line, int column, Finding finding) {
  static Located of(String file, Finding finding, Text text) {
    return of(file, finding, text.line(finding.span().start().line()));
  }

  /** Places a problem, given the text of the line on which it starts. */
  static Located of(String file, Finding finding, String line) {
    Position start = finding.span().start();
    int column = line.codePointCount(0, Math.min(line.length(), start.column()));
    return new Located(file, start.line() + 1, column + 1, finding);
  }

  String asText() {
    return file
        + ":"
        + line
        + ":"
        + column
        + ": "
        + finding.severity().label()
        + ": "
        + finding.message()
        + " ["
        + finding.codeName()
        + "]";
  }

  String asJson() {
    return "{\"file\": "
        + quoted(file)
        + ", \"line\": "
        + line
        + ", \"column\": "
        + column
        + ", \"severity\": "
        + quoted(finding.severity().label())
        + ", \"code\": "
        + quoted(finding.codeName())
        + ", \"message\": "
        + quoted(finding.message())
        + "}";
  }

  /** A workflow command, which GitHub Actions shows as an annotation on the line. */
  String asAnnotation() {
    String level = finding.severity() == Severity.INFO ? "notice" : finding.severity().label();
    return "::"
        + level
        + " file="
        + escaped(file).replace(":", "%3A").replace(",", "%2C")
        + ",line="
        + line
        + ",col="
        + column
        + ",title="
        + finding.codeName()
        + "::"
        + escaped(finding.message());
  }

  private static String quoted(String text) {
    return new JsonPrimitive(text).toString();
  }

  private static String escaped(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }
}
