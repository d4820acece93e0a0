package org.graphbase.document.diagnostics;

import org.graphbase.document.syntax.ParsedRecord;
import org.graphbase.document.syntax.RecordCursor;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.format.Format;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;

/** A string that the C library cannot read. */
public final class BadString extends DiagnosticKind {
  public static final BadString KIND = new BadString();

  private BadString() {
    super(
        "string",
        Severity.ERROR,
        """
        A string lacks a quote, has more than 4,095 bytes or holds a NUL; or the id takes more
        than two lines.
        """,
        new Example("\"roof\",A2", "«\"roof»,A2"));
  }

  /**
   * The problem of a lost quote. It is put on the first garbled value, since the others follow from
   * it.
   */
  public static Problem lostQuote(RecordView record) {
    RecordCursor cursor = record.cursor();
    ParsedRecord values = record.values();
    int index = 0;
    while (values.kinds[index] != ValueKind.MALFORMED) {
      index++;
    }
    int from = values.starts[index];
    if (cursor.bytes[from] != '"') {
      ParsedRecord.Flaw unopened = values.find(ParsedRecord.Defect.UNOPENED_STRING);
      from = unopened == null ? from : unopened.from();
      int quote = from;
      while (quote < cursor.to && cursor.bytes[quote] != '"') {
        quote++;
      }
      return KIND.at(
              cursor.span(from, Math.min(cursor.to, quote + 1)), "This string has no opening quote")
          .withGuess("Open the string", new Edit(cursor.span(from, from), "\""));
    }
    int close = likelyEnd(cursor, from, record.fields().size() - 1 - index);
    return KIND.at(
            cursor.span(from, close),
            "This string has no closing quote; to go on in the next line, it must end with \\")
        .withGuess("Close the string", new Edit(cursor.span(close, close), "\""));
  }

  public static Problem longId(Span span) {
    return KIND.at(span, "The id may take two lines, and this one takes " + span.lineCount());
  }

  public static Problem tooLong(Span span, int bytes) {
    return KIND.at(
        span,
        "This string has "
            + Words.count(bytes, "byte")
            + ", and a string may have "
            + Words.grouped(Format.MAX_STRING));
  }

  public static Problem withNul(Span span) {
    return KIND.at(span, "This string holds a NUL byte, at which the C library would end its line");
  }

  /** Where a string must end to leave room for the fields that follow it. */
  private static int likelyEnd(RecordCursor cursor, int from, int following) {
    int end = cursor.to;
    int left = following;
    boolean inString = false;
    for (int at = cursor.to - 1; at > from && left > 0; at--) {
      inString ^= cursor.bytes[at] == '"';
      if (cursor.bytes[at] == ',' && !inString) {
        end = at;
        left--;
      }
    }
    return end;
  }
}
