package org.graphbase.ambit.syntax;

import org.graphbase.text.Finding;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;

/** A problem in a program. */
public record Problem(Code code, Span span, String message) implements Finding {
  @Override
  public Severity severity() {
    return code.severity();
  }

  @Override
  public String codeName() {
    return code.label();
  }
}
