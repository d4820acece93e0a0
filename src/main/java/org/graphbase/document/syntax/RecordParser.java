package org.graphbase.document.syntax;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.graphbase.document.syntax.ParsedRecord.Defect;
import org.graphbase.format.Format;
import org.graphbase.grammar.SaveParser;

/** Parses one record with the grammar, and turns its tree into values and their defects. */
public final class RecordParser {
  private final Grammar grammar = new Grammar();

  public void parse(byte[] bytes, int from, int to, ParsedRecord values) {
    values.clear();
    if (to - from > RecordCursor.MAX_RECORD_BYTES) {
      values.flaw(Defect.OVERSIZED_RECORD, from, from + 1);
      values.add(ValueKind.MALFORMED, from, from + 1, 0);
      return;
    }
    List<SaveParser.FieldContext> fields = grammar.forRecord(bytes, from, to).record().field();
    // No correct record ends with an empty field, since a final comma goes on to the next line.
    int count = fields.size();
    while (count > 1 && fields.get(count - 1).getChildCount() == 0) {
      count--;
    }
    for (int index = 0; index < count; index++) {
      addField(fields.get(index), bytes, values);
    }
    if (count < fields.size()) {
      SaveParser.FieldContext last = fields.get(count - 1);
      values.flaw(
          Defect.DANGLING_COMMA, last.getChildCount() == 0 ? from : end(last.getStop()), to);
    }
  }

  private static void addField(SaveParser.FieldContext field, byte[] bytes, ParsedRecord values) {
    int start = field.getStart().getStartIndex();
    if (field.BLANKS() != null) {
      start = end(field.getStart());
      values.flaw(Defect.STRAY_BLANKS, field.getStart().getStartIndex(), start);
    }
    SaveParser.ValueContext value = field.value();
    if (value == null) {
      values.flaw(Defect.LOOSE_SPELLING, start, start);
      values.add(ValueKind.INTEGER, start, start, 0);
      return;
    }
    SaveParser.ValueContext second = null;
    SaveParser.ValueContext last = value;
    for (SaveParser.ExcessContext excess : field.excess()) {
      if (excess.value() != null) {
        last = excess.value();
        second = second == null ? last : second;
      }
    }
    int end = end(last.getStop());
    if (end < end(field.getStop())) {
      values.flaw(Defect.STRAY_BLANKS, end, end(field.getStop()));
    }
    if (second == null) {
      addValue(value, bytes, start, end, values);
      return;
    }
    if (last instanceof SaveParser.UnclosedStringContext) {
      boolean opened = value instanceof SaveParser.StringContext;
      values.flaw(opened ? Defect.UNCLOSED_STRING : Defect.UNOPENED_STRING, start, end);
    } else {
      values.flaw(Defect.MISSING_COMMA, second.getStart().getStartIndex(), end);
    }
    values.add(ValueKind.MALFORMED, start, end, 0);
  }

  private static void addValue(
      SaveParser.ValueContext value, byte[] bytes, int start, int end, ParsedRecord values) {
    if (value instanceof SaveParser.StringContext) {
      int at = start + 1;
      while (Format.isPlain(bytes[at])) {
        at++;
      }
      if (at < end - 1 || end - start - 2 > Format.MAX_STRING) {
        values.flaw(Defect.UNUSUAL_STRING, start, end);
      }
      values.add(ValueKind.STRING, start, end, 0);
    } else if (value instanceof SaveParser.VertexContext) {
      addReference(ValueKind.VERTEX, bytes, start, end, values);
    } else if (value instanceof SaveParser.ArcContext) {
      addReference(ValueKind.ARC, bytes, start, end, values);
    } else if (value instanceof SaveParser.IntegerContext) {
      addInteger(value.getText(), start, end, values);
    } else if (value instanceof SaveParser.ForeignNullContext) {
      values.flaw(Defect.FOREIGN_NULL, start, end);
      values.add(ValueKind.FOREIGN_NULL, start, end, 0);
    } else {
      boolean unclosed = value instanceof SaveParser.UnclosedStringContext;
      values.flaw(unclosed ? Defect.UNCLOSED_STRING : Defect.UNKNOWN_WORD, start, end);
      values.add(ValueKind.MALFORMED, start, end, 0);
    }
  }

  private static void addReference(
      ValueKind kind, byte[] bytes, int start, int end, ParsedRecord values) {
    long number = 0;
    for (int at = start + 1; at < end; at++) {
      number = number >= Long.MAX_VALUE / 10 ? Long.MAX_VALUE : 10 * number + bytes[at] - '0';
    }
    if (end == start + 1 || (bytes[start + 1] == '0' && end > start + 2)) {
      values.flaw(Defect.LOOSE_SPELLING, start, end);
    }
    values.add(kind, start, end, number);
  }

  private static void addInteger(String text, int start, int end, ParsedRecord values) {
    long number = 0;
    try {
      number = text.equals("-") ? 0 : Long.parseLong(text);
      if (!text.equals(Long.toString(number))) {
        values.flaw(Defect.LOOSE_SPELLING, start, end);
      }
    } catch (NumberFormatException tooLarge) {
      values.flaw(Defect.TOO_LARGE, start, end);
    }
    ValueKind kind =
        text.equals("0") ? ValueKind.ZERO : text.equals("1") ? ValueKind.ONE : ValueKind.INTEGER;
    values.add(kind, start, end, number);
  }

  private static int end(Token token) {
    return token.getStopIndex() + 1;
  }
}
