package org.graphbase.document.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.graphbase.document.Document;
import org.graphbase.document.edit.RecordEdits;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Extremes;
import org.graphbase.document.index.Records;
import org.graphbase.document.index.Value;
import org.graphbase.graph.RecordKind;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;

/** Mends references to records that do not exist. */
final class ReferenceFixes {
  private ReferenceFixes() {}

  static List<Fix> of(Document document, Problem problem) {
    Fix zero = Fix.guess("Set it to 0", new Edit(problem.span(), "0"));
    if (!countsFromOne(document)) {
      return List.of(zero);
    }
    Supplier<List<Edit>> edits = () -> RecordEdits.changeAll(document, ReferenceFixes::lowered);
    return List.of(
        Fix.safe("Lower every reference by 1, to count from 0", edits).overWholeFile(), zero);
  }

  /** Whether no reference is to record 0, and the largest of each kind is the number of records. */
  private static boolean countsFromOne(Document document) {
    Records records = document.records();
    for (RecordKind kind : List.of(RecordKind.VERTEX, RecordKind.ARC)) {
      Extremes references = records.references(kind);
      if (references.highest() >= 0
          && (references.lowest() == 0 || references.highest() != records.count(kind))) {
        return false;
      }
    }
    // A record that cannot be made out would keep its references, and then nothing could tell.
    return !records.anyGarbled();
  }

  private static List<String> lowered(Entry entry) {
    List<String> spellings = new ArrayList<>();
    for (Value value : entry.values()) {
      RecordKind target = value.kind().target();
      spellings.add(target == null ? value.unbroken() : Entry.label(target, value.number() - 1));
    }
    return spellings;
  }
}
