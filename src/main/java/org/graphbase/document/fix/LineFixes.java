package org.graphbase.document.fix;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.graphbase.document.Document;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.index.Entry;
import org.graphbase.document.syntax.Header;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.format.Format;
import org.graphbase.format.RecordWriter;
import org.graphbase.graph.RecordKind;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Utf8;

/** Breaks long lines, and mends line ends. */
final class LineFixes {
  private LineFixes() {}

  static List<Fix> broken(Document document, Problem problem) {
    int line = problem.span().start().line();
    Header header = document.layout().header();
    if (header != null && line < header.line()) {
      return brokenComment(document.text(), line);
    }
    Entry entry = document.records().onLine(line);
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

  static List<Fix> withLineFeeds(Document document) {
    Text text = document.text();
    Supplier<List<Edit>> edits =
        () ->
            List.of(
                new Edit(text.all(), text.toString().replace("\r\n", "\n").replace('\r', '\n')));
    return List.of(Fix.safe("End every line with LF", edits).overWholeFile());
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
