package org.graphbase.document.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.Code;
import org.graphbase.document.edit.RecordEdits;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Schema;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.graph.Field;
import org.graphbase.graph.RecordKind;
import org.graphbase.support.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;

/** Adds or removes fields, in one record or in all. */
final class FieldFixes {
  private FieldFixes() {}

  static List<Fix> of(Document document, Problem problem) {
    List<Fix> fixes = new ArrayList<>();
    Entry entry = document.records().onLine(problem.span().start().line());
    Schema schema = document.records().schema();
    if (entry != null && problem.kind() == Code.FIELD_COUNT) {
      if (entry.kind() == RecordKind.ARC && schema.lacksLengths()) {
        Supplier<List<Edit>> edits = () -> RecordEdits.changeAll(document, FieldFixes::withLength);
        return List.of(Fix.safe("Give every arc the length 1", edits).overWholeFile());
      } else if (entry.kind() == RecordKind.GRAPH && standsAlone(entry)) {
        return SizeFixes.counted(document, entry);
      }
      fixes.add(fitted(document, entry));
    }
    if (entry == null
        || entry.kind() == RecordKind.GRAPH
        || document.records().count(entry.kind()) < Schema.MIN_WITNESSES) {
      fixes.addAll(Retyping.from(document, schema.inferred()));
      fixes.addAll(HeaderFixes.inferred(document));
    }
    return fixes;
  }

  private static boolean standsAlone(Entry entry) {
    return entry.values().size() == 1 && entry.values().get(0).kind() == ValueKind.STRING;
  }

  private static List<String> withLength(Entry entry) {
    List<String> spellings = entry.spellings();
    if (entry.kind() == RecordKind.ARC && spellings.size() >= 2) {
      spellings.add(2, "1");
    }
    return spellings;
  }

  private static Fix fitted(Document document, Entry entry) {
    Schema schema = document.records().schema();
    List<Field> fields = schema.fields(entry.kind());
    List<String> spellings = entry.spellings();
    if (spellings.size() > fields.size()) {
      String title = "Remove the last " + Words.count(spellings.size() - fields.size(), "field");
      return Fix.guess(title, entry.rewritten(spellings.subList(0, fields.size())));
    }
    StringJoiner title = new StringJoiner(", ", "Add the missing ", "");
    for (Field field : fields.subList(spellings.size(), fields.size())) {
      spellings.add(RecordEdits.empty(schema.effective().typeOf(field)));
      title.add(field.label());
    }
    return Fix.guess(title.toString(), entry.rewritten(spellings));
  }
}
