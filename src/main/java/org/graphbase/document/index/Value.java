package org.graphbase.document.index;

import org.graphbase.document.syntax.ParsedRecord;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.graph.Field;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * One value of a record.
 *
 * @param source the value as it is written
 * @param number an integer's value, or the record number of a reference
 * @param field the field in whose place it stands, or null if it is one too many
 */
public record Value(ValueKind kind, Span span, String source, long number, @Nullable Field field) {
  /** What a string says, as a person would read it; for any other value, how it is written. */
  public String text() {
    return Utf8.readable(content());
  }

  /** Like {@link #text}, but with the bytes that are not UTF-8 still escaped. */
  public String content() {
    if (kind != ValueKind.STRING) {
      return source;
    }
    byte[] quoted = Utf8.encode(source);
    byte[] content = ParsedRecord.content(quoted, 0, quoted.length);
    return Utf8.decode(content, 0, content.length);
  }

  /** The value on one line. */
  public String unbroken() {
    return kind == ValueKind.STRING ? '"' + content() + '"' : source;
  }
}
