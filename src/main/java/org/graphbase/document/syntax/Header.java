package org.graphbase.document.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.graphbase.format.Format;
import org.graphbase.grammar.SaveParser;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;

/** The header line, or the line that was meant to be it. */
public sealed interface Header {
  /** The character that an editor may leave at the start of the text. */
  char BYTE_ORDER_MARK = 0xFEFF;

  int line();

  /** The util_types as they are written, right or wrong; as far as they can be made out. */
  String letters();

  /**
   * A header that the grammar accepts.
   *
   * @param span the header up to its closing bracket, or as much of that as there is
   * @param remark the text after that, which the C library ignores
   */
  record Parsed(
      int line,
      Span span,
      String letters,
      Span lettersSpan,
      long vertices,
      Span verticesSpan,
      long arcs,
      Span arcsSpan,
      String remark)
      implements Header {
    /** The line as the C library writes it. */
    public String spelt() {
      return Format.header(letters, vertices, arcs);
    }
  }

  /** A header that the grammar rejects, with the first token that does not belong. */
  record Broken(int line, String letters, Span wrong) implements Header {}

  /** Parses a line that is given without its trailing blanks. */
  static Header parse(int line, String text) {
    byte[] bytes = Utf8.encode(text);
    boolean marked = line == 0 && text.indexOf(BYTE_ORDER_MARK) == 0;
    SaveParser parser = new Grammar().forStarLine(bytes, marked ? 3 : 0);
    SaveParser.HeaderContext header;
    try {
      header = parser.header();
    } catch (ParseCancellationException rejected) {
      Matcher letters = Pattern.compile("(?i)(?<![a-z])[ZIVSA]{10,}").matcher(text);
      return new Broken(
          line,
          letters.find() ? letters.group() : "",
          Grammar.span(line, bytes, parser.getCurrentToken()));
    }
    Span arcs = Grammar.span(line, bytes, header.arcs);
    int end = arcs.end().column();
    end += text.startsWith("A", end) ? 1 : 0;
    end += text.startsWith(")", end) ? 1 : 0;
    boolean hasLetters = header.LETTERS() != null;
    return new Parsed(
        line,
        Span.inLine(line, marked ? 1 : 0, end),
        hasLetters ? header.LETTERS().getText() : "",
        hasLetters
            ? Grammar.span(line, bytes, header.LETTERS().getSymbol())
            : Span.at(Grammar.span(line, bytes, header.LETTERS_END().getSymbol()).start()),
        Grammar.number(header.vertices),
        Grammar.span(line, bytes, header.vertices),
        Grammar.number(header.arcs),
        arcs,
        text.substring(end));
  }
}
