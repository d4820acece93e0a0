package org.graphbase.document.fix;

import java.util.List;
import java.util.function.Supplier;
import org.graphbase.document.Document;
import org.graphbase.document.edit.RecordEdits;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Value;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.RecordKind;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Problem;

/** Mends another language's null pointers, stray comments and a missing graph record. */
final class SyntaxFixes {
  private SyntaxFixes() {}

  static List<Fix> of(Document document, Problem problem) {
    Position start = problem.span().start();
    Entry entry = document.records().onLine(start.line());
    if (entry == null) {
      return document.layout().sections().graphEnd() == start.line()
              && document.records().count(RecordKind.GRAPH) == 0
          ? SizeFixes.newGraphRecord(document)
          : CommentFixes.stray(document, start.line());
    }
    Value value = entry.valueAt(start);
    if (value == null || value.kind() != ValueKind.FOREIGN_NULL) {
      return List.of();
    }
    if (entry.garbled() || !isNullPointer(document, value)) {
      return List.of(Fix.guess("Write 0", new Edit(value.span(), "0")));
    }
    Supplier<List<Edit>> edits =
        () -> RecordEdits.changeAll(document, each -> withZeros(document, each));
    return List.of(Fix.safe("Write every null pointer as 0", edits).overWholeFile());
  }

  private static List<String> withZeros(Document document, Entry entry) {
    return entry.values().stream()
        .map(value -> isNullPointer(document, value) ? "0" : value.unbroken())
        .toList();
  }

  /** Where a number or a string belongs, "None" says that it is unknown, and 0 would be a guess. */
  private static boolean isNullPointer(Document document, Value value) {
    Field field = value.field();
    if (value.kind() != ValueKind.FOREIGN_NULL || field == null) {
      return false;
    }
    FieldType type = document.records().schema().effective().typeOf(field);
    return type == FieldType.VERTEX || type == FieldType.ARC;
  }
}
