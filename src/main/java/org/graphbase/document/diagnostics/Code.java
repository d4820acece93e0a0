package org.graphbase.document.diagnostics;

import java.util.Locale;
import org.graphbase.text.ProblemKind;
import org.graphbase.text.Severity;

/** The kinds of problem. Their names are a contract, and docs/diagnostics.md explains each. */
public enum Code implements ProblemKind {
  NOT_GRAPHBASE(Severity.ERROR),
  HEADER(Severity.ERROR),
  UTIL_TYPES(Severity.ERROR),
  RECORD_COUNT(Severity.ERROR),
  SECTION(Severity.ERROR),
  BLANK_LINE(Severity.ERROR),
  SYNTAX(Severity.ERROR),
  FIELD_COUNT(Severity.ERROR),
  FIELD_TYPE(Severity.ERROR),
  STRING(Severity.ERROR),
  LINE_LENGTH(Severity.ERROR),
  VERTEX_RANGE(Severity.ERROR),
  ARC_RANGE(Severity.ERROR),
  CHECKSUM(Severity.ERROR),
  ENCODING(Severity.WARNING),
  LINE_ENDING(Severity.WARNING),
  LEADING_COMMENT(Severity.WARNING),
  CHARACTER(Severity.WARNING),
  SPELLING(Severity.WARNING),
  ARC_LIST(Severity.WARNING),
  GRAPH_SIZE(Severity.WARNING),
  CHECKSUM_UNCHECKED(Severity.INFO),
  MORE_PROBLEMS(Severity.INFO);

  private final Severity severity;

  Code(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }

  @Override
  public String page() {
    return "diagnostics.md";
  }

  @Override
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
