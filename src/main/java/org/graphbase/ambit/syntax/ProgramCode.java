package org.graphbase.ambit.syntax;

import java.util.Locale;
import org.graphbase.text.ProblemKind;
import org.graphbase.text.Severity;

/** The kinds of problem in a program. docs/ambit.md explains each. */
public enum ProgramCode implements ProblemKind {
  PROGRAM_SYNTAX,
  PROGRAM_VERSION,
  PROGRAM_SIZE,
  NO_RULES,
  UNKNOWN_TYPE,
  UNKNOWN_SHAPE,
  UNKNOWN_LINK,
  UNKNOWN_NODE,
  UNKNOWN_RULE,
  AMBIGUOUS_NODE,
  DUPLICATE_TYPE,
  DUPLICATE_LINK,
  DUPLICATE_NODE,
  DUPLICATE_RULE,
  DUPLICATE_EXIT,
  LINK_TYPE,
  CONSTANT_LINK,
  BUILT_IN,
  UNREACHED_DUMMY,
  UNREACHABLE_RULE,
  MORE_PROBLEMS;

  @Override
  public Severity severity() {
    return switch (this) {
      case UNREACHABLE_RULE -> Severity.WARNING;
      case MORE_PROBLEMS -> Severity.INFO;
      default -> Severity.ERROR;
    };
  }

  @Override
  public String page() {
    return "ambit.md";
  }

  @Override
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
