package org.graphbase.generate.expression;

import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a part of an expression. The packages below {@code generate} throw this, since they may
 * not depend on it; {@code Generators} turns it into the {@code ExpressionException} that callers
 * catch.
 */
public final class BadExpression extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient SourceRange range;

  public BadExpression(String message, SourceRange range) {
    this(message, range, null);
  }

  /** A refusal because of a file: the cause is an {@code IOException} or a {@code DataFault}. */
  public BadExpression(String message, SourceRange range, @Nullable Exception cause) {
    super(message, cause);
    this.range = range;
  }

  public SourceRange range() {
    return range;
  }

  /** The same refusal, keeping the advice of the one that led to it. */
  public BadExpression because(GraphBaseException cause) {
    return new BadExpression(String.valueOf(getMessage()), range, cause);
  }
}
