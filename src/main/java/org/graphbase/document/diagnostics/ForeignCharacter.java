package org.graphbase.document.diagnostics;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.graphbase.document.buffer.Lines;
import org.graphbase.document.edit.RecordEdits;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Value;
import org.graphbase.document.syntax.ParsedRecord;
import org.graphbase.document.syntax.RecordCursor;
import org.graphbase.format.Format;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Ascii;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Utf8;

/** A character that the format lacks, in a string. */
public final class ForeignCharacter extends DiagnosticKind {
  public static final ForeignCharacter KIND = new ForeignCharacter();

  private ForeignCharacter() {
    super(
        "character",
        Severity.WARNING,
        """
        A string holds a `\\` or a character outside printable ASCII. Its bytes are kept here;
        the C library reads them, but saves a `?` for each.
        """,
        new Example("\"roof\"", "\"r«ö»of\""));
  }

  public static Problem in(RecordCursor cursor, ParsedRecord.Flaw string) {
    byte[] bytes = cursor.bytes;
    int at = string.from();
    for (Lines line = new Lines(bytes, string.from() + 1, string.to() - 1); line.advance(); ) {
      int end = line.isTerminated() ? line.end - 1 : line.rawEnd;
      at = line.start;
      while (at < end && Format.isPlain(bytes[at])) {
        at++;
      }
      if (at < end) {
        break;
      }
    }
    int end = at + Utf8.sizeAt(bytes, at, string.to());
    boolean codePage = end == at + 1 && bytes[at] < 0;
    return KIND.at(
        cursor.span(at, end),
        (codePage
                ? "The byte " + (bytes[at] & 0xFF) + ", from a code page,"
                : named(Utf8.decode(bytes, at, end)))
            + " is not among the format's characters: it is kept here, but the C library would save it as ?");
  }

  @Override
  List<Fix> fixes(ParsedText text, Problem problem) {
    Entry entry = requireNonNull(text.records().onLine(problem.line()));
    Value string = requireNonNull(entry.valueAt(problem.span().start()));
    String plain = Ascii.likeness(string.text());
    return List.of(
        Fix.of(
            Fix.Basis.CHOICE,
            "Write \"" + Words.shown(plain) + "\"",
            () -> RecordEdits.changeOne(text, entry, string, '"' + plain + '"')));
  }

  @Override
  boolean mayHaveSafeFix(ParsedText text, Problem problem) {
    return false;
  }

  /** A character with its number, since it may be one that cannot be seen. */
  private static String named(String character) {
    String number = Words.codePoint(character.codePointAt(0));
    return Words.printable(character).equals(character)
        ? "'" + character + "' (" + number + ")"
        : number;
  }
}
