package org.graphbase.document.check;

import org.graphbase.document.buffer.Chunk;
import org.graphbase.document.buffer.Lines;
import org.graphbase.document.diagnostics.BadSyntax;
import org.graphbase.document.diagnostics.BlankLine;
import org.graphbase.document.diagnostics.LongLine;
import org.graphbase.document.index.Summary;
import org.graphbase.document.syntax.RecordCursor;
import org.graphbase.text.Utf8;

/** Finds the problems in the lines and records of one chunk. Lines count from the chunk's first. */
final class ChunkChecker {
  private ChunkChecker() {}

  static void check(Chunk chunk, Summary summary, Rules rules, Sink sink) {
    // Problems must come in the order of the text, or which ones are shown would depend on where
    // the chunks happen to end.
    Lines line = new Lines(chunk.bytes);
    RecordCursor cursor = new RecordCursor(chunk, summary.context);
    RecordChecker records = new RecordChecker(cursor, rules, sink);
    while (cursor.advance() && cursor.firstLine < rules.lineLimit()) {
      checkLines(chunk, line, cursor.lastLine() + 1, sink);
      if (cursor.atComment) {
        sink.add(
            BadSyntax.KIND,
            () ->
                BadSyntax.strayComment(
                    cursor.span(cursor.from, cursor.to),
                    Utf8.decode(cursor.bytes, cursor.from, cursor.to)));
      } else {
        records.check();
      }
    }
    checkLines(chunk, line, rules.lineLimit(), sink);
  }

  private static void checkLines(Chunk chunk, Lines line, int limit, Sink sink) {
    while (chunk.hasBlankOrLongLine && line.number + 1 < limit && line.advance()) {
      if (line.isBlank()) {
        sink.add(BlankLine.KIND, () -> BlankLine.at(line));
      } else if (line.isTooLong() && line.end - line.start <= RecordCursor.MAX_RECORD_BYTES) {
        sink.add(LongLine.KIND, () -> LongLine.at(line));
      }
    }
  }
}
