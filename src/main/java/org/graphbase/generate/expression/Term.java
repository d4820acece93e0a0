package org.graphbase.generate.expression;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of an expression, as it was written. */
public sealed interface Term {
  SourceRange range();

  record Numeral(BigInteger value, SourceRange range) implements Term {}

  /** A name without parentheses, such as {@code NULL} or {@code strong}. */
  record Word(String text, SourceRange range) implements Term {}

  /**
   * A string without its quotes.
   *
   * @param doubleQuoted whether they are plain double quotes, which no graph's id can hold
   */
  record Quoted(String value, boolean doubleQuoted, SourceRange range) implements Term {}

  record Distribution(long[] weights, SourceRange range) implements Term {}

  record Call(String name, List<Argument> arguments, SourceRange range) implements Term {
    public SourceRange nameRange() {
      return new SourceRange(range.start(), range.start() + name.length());
    }
  }

  record Argument(@Nullable Word label, Term value) {}
}
