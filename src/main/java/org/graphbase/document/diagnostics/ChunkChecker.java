package org.graphbase.document.diagnostics;

import org.graphbase.document.buffer.Chunk;
import org.graphbase.document.buffer.Lines;
import org.graphbase.document.index.Summary;
import org.graphbase.document.syntax.RecordCursor;
import org.graphbase.format.Format;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;

/** Finds the problems in the lines and records of one chunk. Lines count from the chunk's first. */
final class ChunkChecker {
  private ChunkChecker() {}

  static void check(Chunk chunk, Summary summary, Rules rules, Sink sink) {
    // Problems must come in the order of the text, or which ones are shown would depend on where
    // the chunks happen to end.
    Lines line = new Lines(chunk.bytes);
    RecordCursor walker = new RecordCursor(chunk, summary.context);
    RecordChecker records = new RecordChecker(walker, rules, sink);
    while (walker.advance() && walker.firstLine < rules.lineLimit()) {
      checkLines(chunk, line, walker.lastLine() + 1, sink);
      if (walker.atComment) {
        sink.add(Code.SYNTAX, () -> strayComment(walker));
      } else {
        records.check();
      }
    }
    checkLines(chunk, line, rules.lineLimit(), sink);
  }

  private static void checkLines(Chunk chunk, Lines line, int limit, Sink sink) {
    while (chunk.hasBlankOrLongLine && line.number + 1 < limit && line.advance()) {
      if (line.isBlank()) {
        sink.add(Code.BLANK_LINE, () -> blankLine(line));
      } else if (line.isTooLong() && line.end - line.start <= RecordCursor.MAX_RECORD_BYTES) {
        sink.add(Code.LINE_LENGTH, () -> longLine(line));
      }
    }
  }

  private static Problem strayComment(RecordCursor walker) {
    return new Problem(
        Code.SYNTAX,
        walker.span(walker.from, walker.to),
        "A comment cannot stand among the records: the place for one is below the checksum line");
  }

  private static Problem blankLine(Lines line) {
    Span text = Span.inLine(line.number, 0, line.column(line.rawEnd));
    Span whole = line.isTerminated() ? Span.lines(line.number, line.number + 1) : text;
    return new Problem(Code.BLANK_LINE, text, "An empty line cannot stand above the checksum line")
        .withSafeRemedy("Delete the empty line", new Edit(whole, ""));
  }

  private static Problem longLine(Lines line) {
    int limit = line.start + Format.MAX_LINE;
    int excess = Utf8.cutAtOrBefore(line.bytes, line.start, limit, line.rawEnd);
    int end = line.column(line.rawEnd);
    boolean onlyBlanks = line.end <= limit;
    Problem problem =
        new Problem(
            Code.LINE_LENGTH,
            Span.inLine(line.number, line.column(excess), end),
            "This line has "
                + (line.rawEnd - line.start)
                + (onlyBlanks ? " bytes with its trailing blanks" : " bytes")
                + ", and a line may have "
                + Format.MAX_LINE);
    Edit trim = new Edit(Span.inLine(line.number, line.column(line.end), end), "");
    return onlyBlanks ? problem.withSafeRemedy("Trim the trailing blanks", trim) : problem;
  }
}
