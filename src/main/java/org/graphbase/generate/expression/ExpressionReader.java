package org.graphbase.generate.expression;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.graphbase.grammar.ExpressionLexer;
import org.graphbase.grammar.ExpressionParser;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** Turns the text of an expression into terms, and stops at its first mistake. */
public final class ExpressionReader {
  static final int MAX_DEPTH = 100;
  public static final int MAX_LENGTH = 2_000_000;

  /** No number of 64 bits has more digits than this. */
  private static final int MAX_DIGITS = 20;

  private final String text;

  /** Where each code point starts, since ANTLR counts those and a range counts UTF-16 units. */
  private final int[] offsets;

  private ExpressionReader(String text) {
    this.text = text;
    offsets = new int[text.codePointCount(0, text.length()) + 1];
    for (int point = 1; point < offsets.length; point++) {
      offsets[point] = text.offsetByCodePoints(offsets[point - 1], 1);
    }
  }

  public static Term.Call read(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new BadExpression(
          "The expression is longer than the limit of "
              + Words.count(MAX_LENGTH, "character")
              + ".",
          new SourceRange(MAX_LENGTH, text.length()));
    }
    int cut = text.indexOf("...)");
    if (cut >= 0) {
      throw new BadExpression(
          "\"...)\" stands for a part of the call that did not fit in the graph's id."
              + " The graph can be generated only from the whole call.",
          new SourceRange(cut, cut + 4));
    }
    return new ExpressionReader(text).parse();
  }

  private Term.Call parse() {
    ExpressionParser.ExpressionContext top = new StrictParser().expression();
    return call(top.NAME().getSymbol(), top.arguments());
  }

  private Term.Call call(Token name, ExpressionParser.@Nullable ArgumentsContext list) {
    if (list == null) {
      return new Term.Call(name.getText(), List.of(), range(name, name));
    }
    List<Term.Argument> arguments = new ArrayList<>();
    for (ExpressionParser.ArgumentContext argument : list.argument()) {
      Term.Word label = argument.label == null ? null : word(argument.label);
      arguments.add(new Term.Argument(label, term(argument.value())));
    }
    return new Term.Call(name.getText(), arguments, range(name, list.stop));
  }

  private Term term(ExpressionParser.ValueContext value) {
    if (value instanceof ExpressionParser.NameOrCallContext named) {
      return named.arguments() == null ? word(named.start) : call(named.start, named.arguments());
    }
    if (value instanceof ExpressionParser.StringContext) {
      String quoted = value.getText();
      return new Term.Quoted(
          quoted.substring(1, quoted.length() - 1),
          quoted.charAt(0) == '"',
          range(value.start, value.stop));
    }
    if (value instanceof ExpressionParser.DistributionContext distribution) {
      List<TerminalNode> numbers = distribution.NUMBER();
      long[] weights = new long[numbers.size()];
      for (int index = 0; index < weights.length; index++) {
        weights[index] = number(numbers.get(index).getSymbol(), Long.SIZE - 1).longValue();
      }
      return new Term.Distribution(weights, range(value.start, value.stop));
    }
    return new Term.Numeral(number(value.start, Long.SIZE), range(value.start, value.stop));
  }

  private Term.Word word(Token name) {
    return new Term.Word(name.getText(), range(name, name));
  }

  private BigInteger number(Token token, int maxBits) {
    String digits = token.getText().toLowerCase(Locale.ROOT);
    boolean negative = digits.charAt(0) == '-' || digits.charAt(0) == '\u2212';
    int end = digits.endsWith("l") ? digits.length() - 1 : digits.length();
    int start = 0;
    while (start < end - 1 && Character.digit(digits.charAt(start), 16) <= 0) {
      start++;
    }
    if (end - start <= MAX_DIGITS) {
      BigInteger size =
          new BigInteger(digits.substring(start, end), digits.contains("x") ? 16 : 10);
      BigInteger value = negative ? size.negate() : size;
      if (value.bitLength() <= (negative ? Long.SIZE - 1 : maxBits)) {
        return value;
      }
    }
    throw new BadExpression(
        Words.shown(token.getText()) + " does not fit in 64 bits.", range(token, token));
  }

  private SourceRange range(Token first, Token last) {
    int length = last.getType() == Token.EOF ? 0 : last.getText().length();
    return new SourceRange(offsets[first.getStartIndex()], offsets[last.getStartIndex()] + length);
  }

  /** Throws at the first syntax error, and before nesting can overflow the stack. */
  private final class StrictParser extends ExpressionParser {
    StrictParser() {
      super(new CommonTokenStream(new ExpressionLexer(CharStreams.fromString(text))));
      removeErrorListeners();
      addErrorListener(
          new BaseErrorListener() {
            @Override
            public void syntaxError(
                Recognizer<?, ?> recognizer,
                Object found,
                int line,
                int column,
                String message,
                @Nullable RecognitionException cause) {
              Token token = (Token) found;
              throw new BadExpression(describe(token), range(token, token));
            }
          });
    }

    @Override
    public void enterRule(ParserRuleContext context, int state, int rule) {
      super.enterRule(context, state, rule);
      // Each call is three rules deeper than the one around it.
      if (rule == RULE_arguments && context.depth() > 3 * MAX_DEPTH) {
        Token name = getTokenStream().LT(-1);
        throw new BadExpression(
            "Calls nest more than " + MAX_DEPTH + " deep, which is the limit.", range(name, name));
      }
    }

    private String describe(Token found) {
      String shown = "\"" + Words.shown(found.getText()) + "\"";
      if (found.getText().equals("\"")) {
        return "This quote is not closed.";
      }
      if (found.getType() != EOF && beginsUnquotedFile(found)) {
        return "A file's name goes in double quotes, as in restore_graph(\"graph.gb\").";
      }
      if (found.getType() == NOT_AN_INTEGER && found.getTokenIndex() > 0) {
        return shown + " is not an integer. Write decimal digits, or 0x and hexadecimal digits.";
      }
      return "Expected "
          + wanted(found)
          + (found.getType() == EOF ? ", but the expression ends." : ", but found " + shown + ".");
    }

    private boolean beginsUnquotedFile(Token found) {
      String before = text.substring(0, range(found, found).start());
      int call = before.lastIndexOf("restore_graph(");
      return call >= 0 && before.indexOf('"', call) < 0 && before.indexOf(')', call) < 0;
    }

    private String wanted(Token found) {
      if (found.getTokenIndex() == 0) {
        return "a generator's call, such as random_graph(n=50, m=120)";
      }
      IntervalSet expected = getExpectedTokens();
      if (expected.contains(NUMBER)) {
        return expected.contains(NAME) ? "an argument" : "a number";
      }
      if (expected.contains(COMMA)) {
        return expected.contains(CLOSE) ? "\",\" or \")\"" : "\",\" or \"}\"";
      }
      return expected.contains(OPEN) ? "\"(\"" : "nothing after the call";
    }
  }
}
