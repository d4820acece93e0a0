package org.graphbase.document.diagnostics;

import java.util.List;
import org.graphbase.document.syntax.ParsedRecord;
import org.graphbase.document.syntax.ParsedRecord.Defect;
import org.graphbase.document.syntax.ParsedRecord.Flaw;
import org.graphbase.document.syntax.RecordCursor;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.format.Format;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.RecordKind;
import org.graphbase.support.Words;

/** Checks the record that a walker is at, giving each mistake one problem. */
final class RecordChecker {
  private final RecordCursor walker;
  private final Rules rules;
  private final Sink sink;
  private final RecordProblems problems;

  RecordChecker(RecordCursor walker, Rules rules, Sink sink) {
    this.walker = walker;
    this.rules = rules;
    this.sink = sink;
    problems = new RecordProblems(walker, rules);
  }

  void check() {
    ParsedRecord values = walker.parse();
    if (values.garbled && reportSoleFlaw(values)) {
      return;
    }
    List<FieldType> types = rules.schema().types(walker.kind);
    boolean counted = values.count == types.size();
    if (!counted && !values.garbled) {
      sink.add(Code.FIELD_COUNT, () -> problems.fieldCount(values));
    }
    int nextFlaw = 0;
    for (int index = 0; index <= values.count; index++) {
      boolean faulted = index < values.count && checkValue(values, index, counted);
      for (;
          nextFlaw < values.flaws.size() && values.flaws.get(nextFlaw).index() == index;
          nextFlaw++) {
        checkFlaw(values, values.flaws.get(nextFlaw), counted, faulted);
      }
    }
  }

  /** After a lost quote, what is inside the strings and what is outside have changed places. */
  private boolean reportSoleFlaw(ParsedRecord values) {
    if (values.find(Defect.OVERSIZED_RECORD) != null) {
      sink.add(Code.LINE_LENGTH, problems::oversized);
      return true;
    }
    if (values.find(Defect.UNCLOSED_STRING) == null
        && values.find(Defect.UNOPENED_STRING) == null) {
      return false;
    }
    sink.add(Code.STRING, () -> problems.lostQuote(values));
    return true;
  }

  private boolean checkValue(ParsedRecord values, int index, boolean counted) {
    ValueKind kind = values.kinds[index];
    if (counted && !kind.suits(rules.schema().types(walker.kind).get(index))) {
      sink.add(Code.FIELD_TYPE, () -> problems.fieldType(values, index));
      return true;
    }
    RecordKind target = kind.target();
    if (target != null
        && values.numbers[index] >= rules.count(target)
        && rules.count(target) < Long.MAX_VALUE) {
      Code code = target == RecordKind.VERTEX ? Code.VERTEX_RANGE : Code.ARC_RANGE;
      sink.add(code, () -> problems.outOfRange(code, target, values, index));
      return true;
    }
    return false;
  }

  private void checkFlaw(ParsedRecord values, Flaw flaw, boolean counted, boolean faulted) {
    switch (flaw.defect()) {
      case LOOSE_SPELLING -> {
        if (counted && !faulted) {
          sink.add(Code.SPELLING, () -> problems.looseSpelling(values, flaw));
        }
      }
      case UNUSUAL_STRING -> checkString(flaw);
      case STRAY_BLANKS -> sink.add(Code.SYNTAX, () -> problems.syntax(values, flaw));
      default -> {
        if (!faulted && (counted || flaw.defect() != Defect.DANGLING_COMMA)) {
          sink.add(Code.SYNTAX, () -> problems.syntax(values, flaw));
        }
      }
    }
  }

  private void checkString(Flaw flaw) {
    byte[] content = ParsedRecord.content(walker.bytes, flaw.from(), flaw.to());
    boolean plain = true;
    boolean nul = false;
    for (byte character : content) {
      plain &= Format.isPlain(character);
      nul |= character == 0;
    }
    boolean id = walker.kind == RecordKind.GRAPH && flaw.index() == 0;
    if (id && problems.lineCount(flaw) > 2) {
      sink.add(
          Code.STRING,
          () ->
              problems.string(
                  flaw,
                  "The id may take two lines, and this one takes " + problems.lineCount(flaw)));
    } else if (content.length > Format.MAX_STRING) {
      sink.add(
          Code.STRING,
          () ->
              problems.string(
                  flaw,
                  "This string has "
                      + Words.count(content.length, "byte")
                      + ", and a string may have "
                      + Words.grouped(Format.MAX_STRING)));
    } else if (nul) {
      sink.add(
          Code.STRING,
          () ->
              problems.string(
                  flaw, "This string holds a NUL byte, at which the C library would end its line"));
    } else if (!plain) {
      sink.add(Code.CHARACTER, () -> problems.character(flaw));
    }
  }
}
