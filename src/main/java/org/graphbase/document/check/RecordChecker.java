package org.graphbase.document.check;

import java.util.List;
import org.graphbase.document.diagnostics.BadReference;
import org.graphbase.document.diagnostics.BadString;
import org.graphbase.document.diagnostics.BadSyntax;
import org.graphbase.document.diagnostics.FieldCount;
import org.graphbase.document.diagnostics.ForeignCharacter;
import org.graphbase.document.diagnostics.LongLine;
import org.graphbase.document.diagnostics.LooseSpelling;
import org.graphbase.document.diagnostics.RecordView;
import org.graphbase.document.diagnostics.WrongType;
import org.graphbase.document.syntax.ParsedRecord;
import org.graphbase.document.syntax.ParsedRecord.Defect;
import org.graphbase.document.syntax.ParsedRecord.Flaw;
import org.graphbase.document.syntax.RecordCursor;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.format.Format;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.RecordKind;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** Checks the record that a cursor is at, giving each mistake one problem. */
final class RecordChecker {
  private final RecordCursor cursor;
  private final Rules rules;
  private final Sink sink;

  RecordChecker(RecordCursor cursor, Rules rules, Sink sink) {
    this.cursor = cursor;
    this.rules = rules;
    this.sink = sink;
  }

  void check() {
    ParsedRecord values = cursor.parse();
    RecordView record = new RecordView(cursor, values, rules.schema());
    if (values.garbled && reportSoleFlaw(record)) {
      return;
    }
    List<FieldType> types = rules.schema().types(cursor.kind);
    boolean counted = values.count == types.size();
    if (!counted && !values.garbled) {
      sink.add(FieldCount.KIND, () -> FieldCount.of(record));
    }
    int nextFlaw = 0;
    for (int index = 0; index <= values.count; index++) {
      boolean faulted =
          index < values.count && checkValue(record, index, counted ? types.get(index) : null);
      for (;
          nextFlaw < values.flaws.size() && values.flaws.get(nextFlaw).index() == index;
          nextFlaw++) {
        checkFlaw(record, values.flaws.get(nextFlaw), counted, faulted);
      }
    }
  }

  /**
   * Reports a flaw that must be the record's only problem, and returns whether there was one. After
   * a lost quote, all that follows is misread.
   */
  private boolean reportSoleFlaw(RecordView record) {
    ParsedRecord values = record.values();
    if (values.find(Defect.OVERSIZED_RECORD) != null) {
      sink.add(LongLine.KIND, () -> LongLine.oversized(cursor));
      return true;
    }
    if (values.find(Defect.UNCLOSED_STRING) == null
        && values.find(Defect.UNOPENED_STRING) == null) {
      return false;
    }
    sink.add(BadString.KIND, () -> BadString.lostQuote(record));
    return true;
  }

  private boolean checkValue(RecordView record, int index, @Nullable FieldType wanted) {
    ValueKind kind = record.values().kinds[index];
    if (wanted != null && !kind.suits(wanted)) {
      sink.add(WrongType.KIND, () -> WrongType.of(record, index));
      return true;
    }
    RecordKind target = kind.target();
    if (target != null
        && record.values().numbers[index] >= rules.count(target)
        && rules.count(target) < Long.MAX_VALUE) {
      sink.add(
          BadReference.to(target),
          () -> BadReference.of(record, index, target, rules.count(target)));
      return true;
    }
    return false;
  }

  private void checkFlaw(RecordView record, Flaw flaw, boolean counted, boolean faulted) {
    switch (flaw.defect()) {
      case LOOSE_SPELLING -> {
        if (counted && !faulted) {
          sink.add(LooseSpelling.KIND, () -> LooseSpelling.of(record, flaw));
        }
      }
      case UNUSUAL_STRING -> checkString(flaw);
      case STRAY_BLANKS -> sink.add(BadSyntax.KIND, () -> BadSyntax.of(record, flaw));
      default -> {
        if (!faulted && (counted || flaw.defect() != Defect.DANGLING_COMMA)) {
          sink.add(BadSyntax.KIND, () -> BadSyntax.of(record, flaw));
        }
      }
    }
  }

  private void checkString(Flaw flaw) {
    byte[] content = ParsedRecord.content(cursor.bytes, flaw.from(), flaw.to());
    boolean plain = true;
    boolean nul = false;
    for (byte character : content) {
      plain &= Format.isPlain(character);
      nul |= character == 0;
    }
    Span span = cursor.span(flaw.from(), flaw.to());
    if (cursor.kind == RecordKind.GRAPH && flaw.index() == 0 && span.lineCount() > 2) {
      sink.add(BadString.KIND, () -> BadString.longId(span));
    } else if (content.length > Format.MAX_STRING) {
      sink.add(BadString.KIND, () -> BadString.tooLong(span, content.length));
    } else if (nul) {
      sink.add(BadString.KIND, () -> BadString.withNul(span));
    } else if (!plain) {
      sink.add(ForeignCharacter.KIND, () -> ForeignCharacter.in(cursor, flaw));
    }
  }
}
