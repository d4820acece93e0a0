package org.graphbase.generate;

import org.graphbase.generate.expression.BadExpression;
import org.graphbase.support.GraphBaseException;

/** A generator expression is wrong, impossible or too large. */
public final class ExpressionException extends GraphBaseException {
  private static final long serialVersionUID = 1;

  private final int start;
  private final int end;

  ExpressionException(BadExpression fault) {
    super(String.valueOf(fault.getMessage()));
    this.start = fault.range().start();
    this.end = fault.range().end();
  }

  /** The index in the expression of the first character at fault. */
  public int start() {
    return start;
  }

  /** The index after the last character at fault; {@link #start} if something is missing there. */
  public int end() {
    return end;
  }
}
