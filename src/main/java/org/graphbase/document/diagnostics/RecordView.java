package org.graphbase.document.diagnostics;

import java.util.List;
import java.util.StringJoiner;
import org.graphbase.document.index.Schema;
import org.graphbase.document.syntax.ParsedRecord;
import org.graphbase.document.syntax.RecordCursor;
import org.graphbase.graph.Field;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;

/** The record that is being checked, with helpers for the messages of its problems. */
public record RecordView(RecordCursor cursor, ParsedRecord values, Schema schema) {
  /** The number and names of some fields, for a message: "3: tip, next, len". */
  static String listed(List<Field> fields) {
    StringJoiner names = new StringJoiner(", ", fields.size() + ": ", "");
    for (Field field : fields) {
      names.add(field.label());
    }
    return names.toString();
  }

  /** The fields that the record should have. */
  List<Field> fields() {
    return schema.fields(cursor.kind);
  }

  Span span(int index) {
    return cursor.span(values.starts[index], values.ends[index]);
  }

  Span span(ParsedRecord.Flaw flaw) {
    return cursor.span(flaw.from(), flaw.to());
  }

  String shown(int index) {
    return Words.shown(Utf8.readable(cursor.bytes, values.starts[index], values.ends[index]));
  }

  String shown(ParsedRecord.Flaw flaw) {
    return Words.shown(Utf8.readable(cursor.bytes, flaw.from(), flaw.to()));
  }

  /** What the field at an index may hold, for a message: "the field len holds an integer". */
  String allowed(int index) {
    String values =
        switch (schema.types(cursor.kind).get(index)) {
          case VERTEX -> "a vertex such as V2, or 0 or 1";
          case ARC -> "an arc such as A2, or 0";
          case STRING -> "a string in quotes";
          case INTEGER, UNUSED -> "an integer";
        };
    return "the field " + fields().get(index).label() + " holds " + values;
  }
}
