package org.graphbase.document.syntax;

import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.graphbase.grammar.SaveLexer;
import org.graphbase.grammar.SaveParser;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;

/** Runs the ANTLR grammar on a range of bytes. One of these serves one thread. */
final class Grammar {
  private final ByteChars input = new ByteChars();
  private final SaveLexer lexer = new SaveLexer(input);
  private final CommonTokenStream tokens = new CommonTokenStream(lexer);
  private final SaveParser parser = new SaveParser(tokens);

  Grammar() {
    lexer.removeErrorListeners();
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
  }

  /** A parser for a record. Its tokens' indexes are offsets into the array. */
  SaveParser forRecord(byte[] bytes, int from, int to) {
    return start(bytes, from, to, SaveLexer.LONE_RECORD);
  }

  /** A parser for the header or the checksum line, which throws at the first wrong token. */
  SaveParser forStarLine(byte[] bytes, int from) {
    return start(bytes, from, bytes.length, SaveLexer.DEFAULT_MODE);
  }

  /** The span of a token of a star line. */
  static Span span(int line, byte[] bytes, Token token) {
    int from = Math.min(bytes.length, token.getStartIndex());
    int to = token.getType() == Token.EOF ? from : token.getStopIndex() + 1;
    return Span.inLine(line, Utf8.units(bytes, 0, from), Utf8.units(bytes, 0, to));
  }

  /** The value of a NUMBER token; one that is too large comes back as the largest of its sign. */
  static long number(Token token) {
    try {
      return Long.parseLong(token.getText());
    } catch (NumberFormatException tooLarge) {
      return token.getText().startsWith("-") ? -Long.MAX_VALUE : Long.MAX_VALUE;
    }
  }

  private SaveParser start(byte[] bytes, int from, int to, int mode) {
    lexer.setInputStream(input);
    input.reset(bytes, from, to);
    lexer.mode(mode);
    tokens.setTokenSource(lexer);
    parser.setTokenStream(tokens);
    return parser;
  }
}
