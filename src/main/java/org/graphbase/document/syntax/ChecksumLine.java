package org.graphbase.document.syntax;

import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.graphbase.format.Format;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * A checksum line that the grammar accepts.
 *
 * @param stated the number on it; a negative one is not checked
 * @param remark the text after the number, which the C library ignores
 */
public record ChecksumLine(int line, long stated, Span numberSpan, String remark) {
  /** The line as the C library writes it. */
  public String spelt() {
    return Format.CHECKSUM_START + stated;
  }

  /** Parses a line that is given without its trailing blanks; null if it is no checksum line. */
  static @Nullable ChecksumLine parse(int line, String text) {
    byte[] bytes = Utf8.encode(text);
    try {
      Token number = new Grammar().forStarLine(bytes, 0).checksum().NUMBER().getSymbol();
      Span span = Grammar.span(line, bytes, number);
      return new ChecksumLine(
          line, Grammar.number(number), span, text.substring(span.end().column()));
    } catch (ParseCancellationException rejected) {
      return null;
    }
  }
}
