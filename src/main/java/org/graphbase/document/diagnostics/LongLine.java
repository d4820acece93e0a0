package org.graphbase.document.diagnostics;

import java.util.List;
import java.util.StringJoiner;
import org.graphbase.document.buffer.Lines;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.syntax.Header;
import org.graphbase.document.syntax.RecordCursor;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.format.Format;
import org.graphbase.format.RecordWriter;
import org.graphbase.graph.RecordKind;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;

/** A line of over 79 bytes. */
public final class LongLine extends DiagnosticKind {
  public static final LongLine KIND = new LongLine();

  private LongLine() {
    super(
        "line-length",
        Severity.ERROR,
        """
        A line above the checksum line has more than 79 bytes, trailing blanks included. The
        safe fix trims the blanks, or breaks the line after a comma or, with `\\`, inside a
        string.
        """,
        new Example(
            "\"roof\",A2,2,5",
            "\"the ridge of the roof, where the two slopes meet, high above the front door\",A«2,2,5»"));
  }

  public static Problem at(Lines line) {
    int limit = line.start + Format.MAX_LINE;
    int excess = Utf8.cutAtOrBefore(line.bytes, line.start, limit, line.rawEnd);
    int end = line.column(line.rawEnd);
    boolean onlyBlanks = line.end <= limit;
    Problem problem =
        KIND.at(
            Span.inLine(line.number, line.column(excess), end),
            "This line has "
                + (line.rawEnd - line.start)
                + (onlyBlanks ? " bytes with its trailing blanks" : " bytes")
                + ", and a line may have "
                + Format.MAX_LINE);
    Edit trim = new Edit(Span.inLine(line.number, line.column(line.end), end), "");
    return onlyBlanks ? problem.withSafeFix("Trim the trailing blanks", trim) : problem;
  }

  public static Problem oversized(RecordCursor cursor) {
    return KIND.at(
        cursor.span(cursor.from, Utf8.skip(cursor.bytes, cursor.from, cursor.to, 1)),
        "This record has "
            + Words.count(cursor.to - cursor.from, "byte")
            + ", too many to be checked; a line may have "
            + Format.MAX_LINE);
  }

  @Override
  List<Fix> fixes(ParsedText text, Problem problem) {
    Header header = text.layout().header();
    if (header != null && problem.line() < header.line()) {
      return brokenComment(text.text(), problem.line());
    }
    Entry entry = text.records().onLine(problem.line());
    if (entry == null || entry.garbled()) {
      return List.of();
    }
    String id = entry.kind() == RecordKind.GRAPH ? entry.values().get(0).unbroken() : "";
    boolean breakable =
        RecordWriter.layOut(List.of(id)).lines().count() <= 2
            && entry.values().stream()
                .allMatch(
                    value ->
                        value.kind() == ValueKind.STRING
                            || (!value.source().isEmpty()
                                && value.source().length() < Format.MAX_LINE));
    return breakable
        ? List.of(Fix.safe("Break the line", () -> List.of(entry.rewritten(entry.spellings()))))
        : List.of();
  }

  private static List<Fix> brokenComment(Text text, int line) {
    byte[] comment = Utf8.encode(text.line(line));
    if (comment[0] != '*') {
      return List.of();
    }
    StringJoiner lines = new StringJoiner("\n* ");
    int from = 0;
    for (int room = Format.MAX_LINE; comment.length - from > room; room = Format.MAX_LINE - 2) {
      int blank = from + room;
      while (blank > from + 2 && comment[blank] != ' ') {
        blank--;
      }
      boolean atBlank = blank > from + 2;
      int cut = atBlank ? blank : Utf8.cutAtOrBefore(comment, from, from + room, comment.length);
      lines.add(Utf8.decode(comment, from, cut));
      from = atBlank ? cut + 1 : cut;
    }
    lines.add(Utf8.decode(comment, from, comment.length));
    return List.of(
        Fix.safe(
            "Break the comment", () -> List.of(new Edit(text.spanOf(line), lines.toString()))));
  }
}
