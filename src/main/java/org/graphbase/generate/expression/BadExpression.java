package org.graphbase.generate.expression;

/**
 * Refuses a part of an expression. The packages below {@code generate} throw this, since they may
 * not depend on it; {@code Generators} turns it into the {@code ExpressionException} that callers
 * catch.
 */
public final class BadExpression extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient SourceRange range;

  public BadExpression(String message, SourceRange range) {
    super(message);
    this.range = range;
  }

  public SourceRange range() {
    return range;
  }
}
