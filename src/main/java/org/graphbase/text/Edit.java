package org.graphbase.text;

/**
 * Replaces a span with new text. The edits of one list all refer to the text before any of them.
 */
public record Edit(Span span, String text) {
  /** Inserts text at the start of a line. */
  public static Edit beforeLine(int line, String text) {
    return new Edit(Span.lines(line, line), text);
  }
}
