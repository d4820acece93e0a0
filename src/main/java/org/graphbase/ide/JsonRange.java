package org.graphbase.ide;

import org.graphbase.text.Span;

/** A span with the names that LSP gives its parts, for the result of a command. */
public record JsonRange(JsonRange.Place start, JsonRange.Place end) {
  /** A position. */
  public record Place(int line, int character) {}

  public static JsonRange of(Span span) {
    return new JsonRange(
        new Place(span.start().line(), span.start().column()),
        new Place(span.end().line(), span.end().column()));
  }
}
