package org.graphbase.document.diagnostics;

import java.util.List;
import java.util.StringJoiner;
import org.graphbase.document.buffer.Lines;
import org.graphbase.document.index.Entry;
import org.graphbase.document.syntax.ParsedRecord;
import org.graphbase.document.syntax.ParsedRecord.Defect;
import org.graphbase.document.syntax.ParsedRecord.Flaw;
import org.graphbase.document.syntax.RecordCursor;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.format.Format;
import org.graphbase.graph.Field;
import org.graphbase.graph.RecordKind;
import org.graphbase.support.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;

/** Words the problems of the record that a walker is at: what was found, and what is allowed. */
final class RecordProblems {
  private final RecordCursor walker;
  private final Rules rules;

  RecordProblems(RecordCursor walker, Rules rules) {
    this.walker = walker;
    this.rules = rules;
  }

  Problem fieldCount(ParsedRecord values) {
    List<Field> fields = rules.schema().fields(walker.kind);
    boolean tooMany = values.count > fields.size();
    int from = values.starts[tooMany ? fields.size() : values.count - 1];
    if (from == walker.to || from == values.ends[values.count - 1]) {
      from = walker.from;
    }
    return new Problem(
        Code.FIELD_COUNT,
        walker.span(from, walker.to),
        "This "
            + walker.kind.label()
            + " record has "
            + Words.count(values.count, "field")
            + ", and util_types asks for "
            + listed(fields));
  }

  /** Such as "3: tip, next, len". */
  static String listed(List<Field> fields) {
    StringJoiner names = new StringJoiner(", ", fields.size() + ": ", "");
    for (Field field : fields) {
      names.add(field.label());
    }
    return names.toString();
  }

  Problem fieldType(ParsedRecord values, int index) {
    String found = shown(values.starts[index], values.ends[index]);
    return new Problem(
        Code.FIELD_TYPE,
        walker.span(values.starts[index], values.ends[index]),
        (found.isEmpty() ? "This field is empty: " : found + " has the wrong type: ")
            + allowed(index));
  }

  Problem outOfRange(Code code, RecordKind target, ParsedRecord values, int index) {
    long count = rules.count(target);
    String existing =
        count == 0
            ? ""
            : ", "
                + Entry.label(target, 0)
                + (count == 1 ? "" : " to " + Entry.label(target, count - 1));
    return new Problem(
        code,
        walker.span(values.starts[index], values.ends[index]),
        shown(values.starts[index], values.ends[index])
            + " does not exist: this file has "
            + Words.count(count, target.label() + " record")
            + existing);
  }

  Problem looseSpelling(ParsedRecord values, Flaw flaw) {
    RecordKind target = values.kinds[flaw.index()].target();
    long number = values.numbers[flaw.index()];
    String proper = target == null ? Long.toString(number) : Entry.label(target, number);
    String found = flaw.from() == flaw.to() ? "An empty field" : shown(flaw.from(), flaw.to());
    return new Problem(
            Code.SPELLING, span(flaw), found + " reads as " + proper + " only by accident")
        .withSafeRemedy("Write " + proper, proper);
  }

  Problem syntax(ParsedRecord values, Flaw flaw) {
    String found = shown(flaw.from(), flaw.to());
    return switch (flaw.defect()) {
      case STRAY_BLANKS ->
          syntax(flaw, "A blank or a tab cannot stand beside a value")
              .withSafeRemedy("Remove the blanks", "");
      case DANGLING_COMMA ->
          syntax(flaw, "This comma promises another field, but the record is complete")
              .withGuess("Remove the comma", new Edit(span(flaw), ""));
      case TOO_LARGE ->
          syntax(
              flaw,
              found
                  + " is too large: an integer lies from "
                  + Long.MIN_VALUE
                  + " to "
                  + Long.MAX_VALUE);
      case FOREIGN_NULL -> syntax(flaw, found + " is no value here: the null pointer is written 0");
      case MISSING_COMMA ->
          syntax(flaw, "Found " + found + " where a comma or the end of the record must come");
      default ->
          syntax(
              flaw,
              found
                  + " is no value: "
                  + (values.count == rules.schema().fields(walker.kind).size()
                      ? allowed(flaw.index())
                      : "a field holds an integer, a string in quotes, or a reference such as V1 or A1"));
    };
  }

  Problem oversized() {
    return new Problem(
        Code.LINE_LENGTH,
        walker.span(walker.from, Utf8.skip(walker.bytes, walker.from, walker.to, 1)),
        "This record has "
            + Words.count(walker.to - walker.from, "byte")
            + ", too many to be checked; a line may have "
            + Format.MAX_LINE);
  }

  /** The problem is put on the first value that is garbled, since the others follow from it. */
  Problem lostQuote(ParsedRecord values) {
    int index = 0;
    while (values.kinds[index] != ValueKind.MALFORMED) {
      index++;
    }
    int from = values.starts[index];
    if (walker.bytes[from] != '"') {
      Flaw unopened = values.find(Defect.UNOPENED_STRING);
      from = unopened == null ? from : unopened.from();
      int quote = indexOf('"', from, walker.to);
      return new Problem(
              Code.STRING,
              walker.span(from, Math.min(walker.to, quote + 1)),
              "This string has no opening quote")
          .withGuess("Open the string", new Edit(walker.span(from, from), "\""));
    }
    int close = likelyEnd(from, rules.schema().fields(walker.kind).size() - 1 - index);
    return new Problem(
            Code.STRING,
            walker.span(from, close),
            "This string has no closing quote; to go on in the next line, it must end with \\")
        .withGuess("Close the string", new Edit(walker.span(close, close), "\""));
  }

  Problem string(Flaw flaw, String message) {
    return new Problem(Code.STRING, span(flaw), message);
  }

  Problem character(Flaw flaw) {
    int at = flaw.from();
    for (Lines line = new Lines(walker.bytes, flaw.from() + 1, flaw.to() - 1); line.advance(); ) {
      int end = line.isTerminated() ? line.end - 1 : line.rawEnd;
      at = line.start;
      while (at < end && Format.isPlain(walker.bytes[at])) {
        at++;
      }
      if (at < end) {
        break;
      }
    }
    int end = at + Utf8.sizeAt(walker.bytes, at, flaw.to());
    boolean codePage = end == at + 1 && walker.bytes[at] < 0;
    return new Problem(
        Code.CHARACTER,
        walker.span(at, end),
        (codePage
                ? "The byte " + (walker.bytes[at] & 0xFF) + ", from a code page,"
                : named(at, end))
            + " is not among the format's characters: it is kept here, but the C library would save it as ?");
  }

  int lineCount(Flaw flaw) {
    Span span = span(flaw);
    return span.end().line() - span.start().line() + 1;
  }

  /** Where a string must end if so many more fields follow it. */
  private int likelyEnd(int from, int following) {
    int end = walker.to;
    int left = following;
    boolean inString = false;
    for (int at = walker.to - 1; at > from && left > 0; at--) {
      inString ^= walker.bytes[at] == '"';
      if (walker.bytes[at] == ',' && !inString) {
        end = at;
        left--;
      }
    }
    return end;
  }

  private int indexOf(char character, int from, int to) {
    int at = from;
    while (at < to && walker.bytes[at] != character) {
      at++;
    }
    return at;
  }

  private String allowed(int index) {
    String values =
        switch (rules.schema().types(walker.kind).get(index)) {
          case VERTEX -> "a vertex such as V2, or 0 or 1";
          case ARC -> "an arc such as A2, or 0";
          case STRING -> "a string in quotes";
          case INTEGER, UNUSED -> "an integer";
        };
    return "the field "
        + rules.schema().fields(walker.kind).get(index).label()
        + " holds "
        + values;
  }

  private Problem syntax(Flaw flaw, String message) {
    return new Problem(Code.SYNTAX, span(flaw), message);
  }

  private Span span(Flaw flaw) {
    return walker.span(flaw.from(), flaw.to());
  }

  /** A character with its number, since it may be one that cannot be seen. */
  private String named(int from, int to) {
    String character = Utf8.decode(walker.bytes, from, to);
    String number = Words.codePoint(character.codePointAt(0));
    return Words.printable(character).equals(character)
        ? "'" + character + "' (" + number + ")"
        : number;
  }

  private String shown(int from, int to) {
    return Words.shown(Utf8.readable(walker.bytes, from, to));
  }
}
