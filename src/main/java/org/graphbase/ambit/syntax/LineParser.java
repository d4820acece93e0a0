package org.graphbase.ambit.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.graphbase.ambit.syntax.Tree.Kind;
import org.graphbase.ambit.syntax.Tree.Line;
import org.graphbase.ambit.syntax.Tree.Name;
import org.graphbase.grammar.AmbitLexer;
import org.graphbase.grammar.AmbitParser;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** Runs the grammar on one line. */
final class LineParser {
  /** The reason why a line does not parse. */
  static final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Problem problem;

    Mistake(ProgramCode code, Span span, String message) {
      super(message, null, false, false);
      problem = new Problem(code, span, message);
    }
  }

  private static final String COMPARING =
      "To test that two nodes are the same, write one name for both, as in A -to-> ?x with B -to-> ?x"
          + " or A -to-> BOT; the rule then fails if they differ.";

  /**
   * The character that the lexer is given in place of a symbol outside ASCII, which it would
   * otherwise take for a letter.
   */
  private static final char UNKNOWN = '!';

  private final String text;
  private final int number;
  private final CommonTokenStream tokens;
  private final AmbitParser parser;

  /** The column of each code point, since ANTLR counts those and a position counts UTF-16 units. */
  private final int[] columns;

  LineParser(String text, int number) {
    this.text = text;
    this.number = number;
    tokens = new CommonTokenStream(new AmbitLexer(CharStreams.fromString(withoutSigns(text))));
    tokens.fill();
    parser = new AmbitParser(tokens);
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    columns = new int[text.codePointCount(0, text.length()) + 1];
    for (int at = 1; at < columns.length; at++) {
      columns[at] =
          columns.length > text.length() ? at : text.offsetByCodePoints(columns[at - 1], 1);
    }
  }

  private static String withoutSigns(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int character = text.codePointAt(at);
      plain.appendCodePoint(
          character < 0x80 || isBlank(character) || Names.isLetter(character)
              ? character
              : UNKNOWN);
    }
    return plain.toString();
  }

  /** Whether the lexer skips a character outside ASCII. */
  private static boolean isBlank(int character) {
    return Character.isSpaceChar(character) || character == 0x85 || character == 0xFEFF;
  }

  boolean isBlank() {
    return tokens.size() == 1;
  }

  boolean startsLikeHeading() {
    return switch (tokens.get(0).getType()) {
      case AmbitLexer.TYPE, AmbitLexer.TOKENS, AmbitLexer.RULE -> true;
      case AmbitLexer.USE -> tokens.get(1).getType() == AmbitLexer.GRAPH;
      default -> false;
    };
  }

  /** All of the line but its indentation and comment. */
  Span span() {
    return new Span(span(tokens.get(0)).start(), span(tokens.get(tokens.size() - 2)).end());
  }

  AmbitParser.HeadingContext heading() {
    return parsed(parser::heading, null);
  }

  List<? extends Line> body(Kind kind) {
    return switch (kind) {
      case TYPE -> List.of(link(parsed(parser::typeLine, kind)));
      case TOKENS -> tokensLine(parsed(parser::tokensLine, kind));
      case RULE -> ruleLine(parsed(parser::ruleLine, kind));
    };
  }

  Name name(Token token) {
    String written = text(token);
    String name =
        token.getType() == AmbitLexer.QUOTED ? written.substring(1, written.length() - 1) : written;
    if (name.length() > ProgramLimits.MAX_NAME) {
      throw new Mistake(
          ProgramCode.PROGRAM_SIZE,
          span(token),
          "This name is longer than the limit of "
              + Words.count(ProgramLimits.MAX_NAME, "character")
              + ".");
    }
    return new Name(name, span(token));
  }

  @Nullable Name optionalName(AmbitParser.@Nullable NameContext name) {
    return name == null ? null : name(name.start);
  }

  private List<Name> names(List<AmbitParser.NameContext> names) {
    return names.stream().map(name -> name(name.start)).toList();
  }

  private Line link(AmbitParser.TypeLineContext line) {
    return new Tree.LinkDeclaration(
        name(line.link.start), optionalName(line.origin), names(line.targets));
  }

  private List<? extends Line> tokensLine(AmbitParser.TokensLineContext line) {
    if (line instanceof AmbitParser.NodeListContext list) {
      return List.of(new Tree.NodeList(name(list.type.start), names(list.nodes)));
    }
    List<Tree.Arrow> arrows = arrows(((AmbitParser.ConstantPathContext) line).path());
    for (Tree.Arrow arrow : arrows) {
      require(
          !arrow.broken(),
          arrow.link(),
          "Only a rule has broken links. A constant link is solid, as in TOP -down-> BOT.");
      for (Tree.Node end : List.of(arrow.from(), arrow.to())) {
        require(
            !end.dummy(),
            end.name(),
            "Only a rule has dummies. A constant link joins named nodes.");
      }
    }
    return arrows;
  }

  private List<? extends Line> ruleLine(AmbitParser.RuleLineContext line) {
    if (line instanceof AmbitParser.ExitContext exit) {
      return List.of(
          new Tree.Exit(exit.outcome.getType() == AmbitLexer.SUCCESS, name(exit.target.start)));
    } else if (line instanceof AmbitParser.ExclusionContext exclusion) {
      Tree.Node dummy = node(exclusion.dummy);
      require(
          dummy.dummy(), dummy.name(), "A dummy comes before \"is not\", as in ?next is not BOT.");
      List<Tree.Node> others = exclusion.others.stream().map(this::node).toList();
      for (Tree.Node other : others) {
        require(
            !other.dummy(),
            other.name(),
            "Named nodes come after \"is not\", as in ?next is not BOT. " + COMPARING);
      }
      return List.of(new Tree.Exclusion(dummy, others));
    }
    return arrows(((AmbitParser.RulePathContext) line).path());
  }

  private List<Tree.Arrow> arrows(AmbitParser.PathContext path) {
    List<Tree.Node> nodes = path.node().stream().map(this::node).toList();
    List<Tree.Arrow> arrows = new ArrayList<>();
    for (AmbitParser.ArrowContext arrow : path.arrow()) {
      int at = arrows.size();
      boolean broken = arrow.BROKEN_TAIL() != null;
      arrows.add(
          new Tree.Arrow(nodes.get(at), name(arrow.name().start), nodes.get(at + 1), broken));
    }
    return arrows;
  }

  private Tree.Node node(AmbitParser.NodeContext node) {
    return new Tree.Node(optionalName(node.type), name(node.stop), node.DUMMY() != null);
  }

  private static void require(boolean condition, Name place, String message) {
    if (!condition) {
      throw new Mistake(ProgramCode.PROGRAM_SYNTAX, place.span(), message);
    }
  }

  private <T> T parsed(Supplier<T> rule, @Nullable Kind block) {
    try {
      return rule.get();
    } catch (ParseCancellationException e) {
      Token found =
          e.getCause() instanceof RecognitionException cause
              ? cause.getOffendingToken()
              : parser.getCurrentToken();
      if (found.getText().equals("\"")) {
        throw new Mistake(ProgramCode.PROGRAM_SYNTAX, span(found), "This quote is never closed.");
      }
      boolean ended = found.getType() == Token.EOF;
      throw new Mistake(
          ProgramCode.PROGRAM_SYNTAX,
          span(ended ? tokens.get(found.getTokenIndex() - 1) : found),
          (ended ? "The line ends too early. " : "Unexpected " + shown(found) + ". ")
              + advice(block));
    }
  }

  private String shown(Token token) {
    String shown = Words.shown(text(token));
    return shown.startsWith("\"") ? shown : '"' + shown + '"';
  }

  private String text(Token token) {
    return text.substring(columns[token.getStartIndex()], columns[token.getStopIndex() + 1]);
  }

  private String advice(@Nullable Kind block) {
    if (block == null) {
      return "A line that is not indented is a heading: type NAME, type NAME shape SHAPE, tokens, rule NAME or use graph.";
    } else if (startsLikeHeading()) {
      return "A heading must start in the first column.";
    } else if (block == Kind.RULE
        && tokens.get(1).getType() == AmbitLexer.IS
        && tokens.get(2).getType() != AmbitLexer.NOT) {
      return "The only condition is \"is not\". " + COMPARING;
    }
    return switch (block) {
      case TYPE -> "A line of a type declares a link, as in: left_son at sw -> square | circle";
      case TOKENS ->
          "A line of the tokens lists nodes (square TOP, BOT) or constant links (TOP -down-> BOT).";
      case RULE ->
          "A line of a rule has links to find (S -link-> ?x), links to set (S ..link..> ?x), a"
              + " condition (?x is not BOT) or an exit (success RULE, failure RULE).";
    };
  }

  private Span span(Token token) {
    return Span.inLine(number, columns[token.getStartIndex()], columns[token.getStopIndex() + 1]);
  }
}
