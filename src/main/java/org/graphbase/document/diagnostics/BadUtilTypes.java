package org.graphbase.document.diagnostics;

import java.util.List;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.syntax.Header;
import org.graphbase.graph.FieldType;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Utf8;

/** The header's letters are not 14 of ZIVSA. */
public final class BadUtilTypes extends DiagnosticKind {
  public static final BadUtilTypes KIND = new BadUtilTypes();

  private BadUtilTypes() {
    super(
        "util-types",
        Severity.ERROR,
        """
        `util_types` is not 14 letters of `ZIVSA`. Records show which types their fields have, but not which slots those are
        in. So a fix is safe only if [the evidence](recovery.md#the-letters-of-util_types) leaves one reading. Otherwise each
        reading is offered, with the fields that it has, as a guess.
        """,
        new Example("ZZZIIZZZZZZZZZ", "«zzzii»"),
        new Example("ZZZIIZZZZZZZZZ", "«ZZZXIZZZZZZZZZ»"),
        new Example("ZZZIIZZZZZZZZZ", "«ZZIIZZZZZZZZZ»"));
  }

  public static Problem of(Header.Parsed header) {
    String letters = header.letters();
    int wrong = 0;
    while (wrong < letters.length() && FieldType.of(letters.charAt(wrong)) != null) {
      wrong++;
    }
    String found =
        wrong < letters.length()
            ? "has '"
                + Words.printable(Utf8.readable(Character.toString(letters.codePointAt(wrong))))
                + "'"
            : "has " + Words.count(letters.length(), "letter");
    return KIND.at(
        header.lettersSpan(),
        "util_types " + found + ": it must be 14 letters, each Z (unused), I, V, S or A");
  }

  @Override
  List<Fix> fixes(ParsedText text, Problem problem) {
    return LetterFixes.ofInvalid(text, problem.span());
  }
}
