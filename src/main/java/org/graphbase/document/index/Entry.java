package org.graphbase.document.index;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.format.RecordWriter;
import org.graphbase.graph.Field;
import org.graphbase.graph.RecordKind;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Reference;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * One record as it stands in the text. It always has at least one value.
 *
 * @param number its number among the records of its kind
 * @param garbled whether its values cannot be told apart with confidence
 */
public record Entry(RecordKind kind, int number, Span span, List<Value> values, boolean garbled) {
  /** The value in a field's place, or null if the record has none. */
  public @Nullable Value value(Field field) {
    for (Value value : values) {
      if (value.field() == field) {
        return value;
      }
    }
    return null;
  }

  /** The span of a field's value, or of the whole record if it has none. */
  public Span spanOf(Field field) {
    Value value = value(field);
    return value == null ? span : value.span();
  }

  /** The whole lines that the record stands in. */
  public Span lines() {
    return Span.lines(span.start().line(), span.end().line() + 1);
  }

  /** Whether every field is empty, as in the spare records that the C library saves. */
  public boolean isUnused() {
    for (Value value : values) {
      if (value.kind() != ValueKind.ZERO && !value.source().equals("\"\"")) {
        return false;
      }
    }
    return true;
  }

  /** The value that touches a position, or null. */
  public @Nullable Value valueAt(Position position) {
    for (Value value : values) {
      if (value.span().touches(position)) {
        return value;
      }
    }
    return null;
  }

  /** A vertex's name or the graph's id. */
  public String name() {
    return values.get(0).text();
  }

  /** The values as they are written, each on one line, in a list that the caller may change. */
  public List<String> spellings() {
    List<String> spellings = new ArrayList<>();
    for (Value value : values) {
      spellings.add(value.unbroken());
    }
    return spellings;
  }

  /** An edit that gives this record other values, laid out as {@code save_graph} would. */
  public Edit rewritten(List<String> spellings) {
    return new Edit(span, RecordWriter.layOut(spellings));
  }

  /** How a vertex or an arc is referred to, such as "V3". */
  public static String label(RecordKind kind, long number) {
    return new Reference(kind == RecordKind.VERTEX, number).toString();
  }
}
