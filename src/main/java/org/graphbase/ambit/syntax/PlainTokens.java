package org.graphbase.ambit.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.graphbase.grammar.AmbitParser;
import org.jspecify.annotations.Nullable;

/**
 * Splits the usual line into tokens without the generated lexer, which takes longer to start than
 * most programs take to run. It can only agree with that lexer, and leaves it any line that has a
 * quote, a character outside ASCII or an unknown sign.
 */
final class PlainTokens {
  /** The keywords and signs of the grammar, with their types. */
  private static final Map<String, Integer> LITERALS = literals();

  private static final int LONGEST_SIGN = 3;

  private PlainTokens() {}

  /** The tokens, of which the last is the end of the line; or null. */
  static @Nullable List<Token> of(String line) {
    List<Token> tokens = new ArrayList<>();
    int at = 0;
    while (at < line.length() && line.charAt(at) != '#') {
      char first = line.charAt(at);
      if (first == ' ' || first == '\t') {
        at++;
        continue;
      }
      Token token = isLetter(first) || first == '?' ? word(line, at) : sign(line, at);
      if (token == null) {
        return null;
      }
      tokens.add(token);
      at = token.getStopIndex() + 1;
    }
    int end = line.codePointCount(0, line.length());
    tokens.add(token(Token.EOF, "<EOF>", end, end));
    return tokens;
  }

  private static @Nullable Token word(String line, int start) {
    int end = start + 1;
    while (end < line.length() && isLetter(line.charAt(end))) {
      end++;
    }
    String word = line.substring(start, end);
    int type =
        word.charAt(0) == '?' ? AmbitParser.DUMMY : LITERALS.getOrDefault(word, AmbitParser.WORD);
    return word.equals("?") ? null : token(type, word, start, end);
  }

  private static @Nullable Token sign(String line, int start) {
    for (int end = Math.min(line.length(), start + LONGEST_SIGN); end > start; end--) {
      String sign = line.substring(start, end);
      Integer type = LITERALS.get(sign);
      if (type != null) {
        return token(type, sign, start, end);
      }
    }
    return null;
  }

  private static boolean isLetter(char unit) {
    return (unit >= 'a' && unit <= 'z')
        || (unit >= 'A' && unit <= 'Z')
        || (unit >= '0' && unit <= '9')
        || unit == '_';
  }

  private static Token token(int type, String text, int start, int end) {
    CommonToken token = new CommonToken(type, text);
    token.setStartIndex(start);
    token.setStopIndex(end - 1);
    return token;
  }

  private static Map<String, Integer> literals() {
    Map<String, Integer> literals = new HashMap<>();
    for (int type = 1; type <= AmbitParser.VOCABULARY.getMaxTokenType(); type++) {
      String quoted = AmbitParser.VOCABULARY.getLiteralName(type);
      if (quoted != null) {
        literals.put(quoted.substring(1, quoted.length() - 1), type);
      }
    }
    return literals;
  }
}
