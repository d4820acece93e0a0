package org.graphbase.document.syntax;

import org.graphbase.document.buffer.Chunk;
import org.graphbase.document.buffer.Lines;
import org.graphbase.format.Format;
import org.graphbase.graph.RecordKind;
import org.graphbase.text.Position;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** Goes through the records of a chunk, and through the comments that stand among them. */
public final class RecordCursor {
  /** Well above the longest correct record, which has seven strings of 4,095 bytes. */
  public static final int MAX_RECORD_BYTES = 100_000;

  private final ChunkContext context;
  private final Lines line;
  private final Lines ahead;
  private final ParsedRecord values = new ParsedRecord();
  private @Nullable RecordParser parser;

  public final byte[] bytes;
  public RecordKind kind = RecordKind.GRAPH;
  public boolean atComment;

  /** The line on which the current record starts, counted from the chunk's first. */
  public int firstLine;

  /** The current record is {@code bytes[from..to)}. */
  public int from;

  public int to;

  public RecordCursor(Chunk chunk, ChunkContext context) {
    this.context = context;
    bytes = chunk.bytes;
    line = new Lines(bytes);
    ahead = new Lines(bytes);
  }

  /** Moves to the next record or comment. */
  public boolean advance() {
    while (line.advance()) {
      RecordKind here = context.sections().kindAt(line.number);
      if (here != null && !line.isBlank()) {
        kind = here;
        firstLine = line.number;
        from = line.start;
        atComment = line.isComment();
        if (!atComment) {
          takeContinuations();
        }
        to = line.end;
        return true;
      }
    }
    return false;
  }

  /**
   * Moves to the next record or comment, and returns the record's values; null at the end. For a
   * comment, {@link #atComment} is set, and the values mean nothing.
   */
  public @Nullable ParsedRecord advanceAndParse() {
    // A plain record shows where its line ends, which saves a second pass over most of a file.
    RecordKind here = context.sections().kindAt(line.number + 1);
    int end =
        here == null || !context.large()
            ? -1
            : PlainRecord.scanTo(bytes, line.next, bytes.length, values);
    if (here != null
        && end >= 0
        && end < bytes.length
        && bytes[end] == '\n'
        && end - line.next <= Format.MAX_LINE) {
      line.advanceToEnd(end);
      kind = here;
      firstLine = line.number;
      from = line.start;
      to = end;
      atComment = false;
      return values;
    }
    return !advance() ? null : atComment ? values : parse();
  }

  /** Moves to the next record. */
  public boolean advanceToRecord() {
    while (advance()) {
      if (!atComment) {
        return true;
      }
    }
    return false;
  }

  public int lastLine() {
    return line.number;
  }

  /** The values of the current record, good until the next call. */
  public ParsedRecord parse() {
    if (!context.large() || !PlainRecord.scan(bytes, from, to, values)) {
      if (parser == null) {
        parser = new RecordParser();
      }
      parser.parse(bytes, from, to, values);
    }
    return values;
  }

  /** Whether the current record has these bytes in it: a quick way to pass over most records. */
  public boolean contains(byte[] wanted) {
    for (int at = from; at <= to - wanted.length; at++) {
      int same = 0;
      while (same < wanted.length && bytes[at + same] == wanted[same]) {
        same++;
      }
      if (same == wanted.length) {
        return true;
      }
    }
    return false;
  }

  /** Whether the current record may hold some lower-case ASCII text, in either case. */
  public boolean mayContainIgnoringCase(byte[] wanted) {
    for (int at = from; at < to; at++) {
      int same = 0;
      while (same < wanted.length
          && at + same < to
          && (bytes[at + same] | 0x20) == (wanted[same] | 0x20)) {
        same++;
      }
      // Other characters have other rules of case, and a line's end may split the text.
      if (same == wanted.length || bytes[at] < ' ') {
        return true;
      }
    }
    return false;
  }

  /** The span of some bytes of the current record, with lines counted from the chunk's first. */
  public Span span(int start, int end) {
    return new Span(position(start), position(end));
  }

  private Position position(int offset) {
    if (offset >= line.start) {
      return new Position(line.number, line.column(offset));
    }
    Lines earlier = new Lines(bytes, from, to);
    earlier.advance();
    while (earlier.next <= offset) {
      earlier.advance();
    }
    return new Position(firstLine + earlier.number, earlier.column(offset));
  }

  private void takeContinuations() {
    boolean inString = false;
    while (line.endsWith(',') || line.endsWith('\\')) {
      inString ^= line.hasOddQuotes();
      if (inString != line.endsWith('\\') || !nextLineContinues(inString)) {
        return;
      }
      line.moveTo(ahead);
    }
  }

  /**
   * Whether the next line continues this record. After a comma it does not if it is a whole record
   * by itself: the comma is then a stray one.
   */
  private boolean nextLineContinues(boolean inString) {
    ahead.moveTo(line);
    if (!ahead.advance() || (ahead.isBlank() && (inString || !ahead.advance()))) {
      return false;
    }
    if (ahead.isBlank() || ahead.number >= context.sections().end(kind)) {
      return false;
    }
    return inString || isPartial(ahead, context.fieldCounts()[kind.ordinal()]);
  }

  /** Whether a chunk may begin with the rest of a record, if the chunk before it ends open. */
  public static boolean mayContinue(Chunk chunk, ChunkContext context) {
    Lines first = new Lines(chunk.bytes);
    RecordKind kind = context.sections().kindAt(0);
    return kind != null
        && first.advance()
        && (first.isBlank() || isPartial(first, context.fieldCounts()[kind.ordinal()]));
  }

  private static boolean isPartial(Lines line, int fieldCount) {
    return !line.isComment() && line.commasOutsideStrings() + 1 < fieldCount;
  }
}
