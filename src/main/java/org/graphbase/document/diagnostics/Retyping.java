package org.graphbase.document.diagnostics;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.graphbase.document.edit.RecordEdits;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Schema;
import org.graphbase.document.index.Value;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.jspecify.annotations.Nullable;

/** Brings every record into line with util_types, after a letter of it was changed. */
public final class Retyping {
  private Retyping() {}

  /**
   * The fix, if the records were written for the given util_types and the header now has others.
   */
  public static List<Fix> from(ParsedText document, UtilTypes old) {
    UtilTypes declared = document.records().schema().declared();
    if (declared == null) {
      return List.of();
    }
    Set<RecordKind> kinds = EnumSet.noneOf(RecordKind.class);
    StringJoiner title = new StringJoiner("; ");
    for (Field field : Field.values()) {
      if (old.typeOf(field) != declared.typeOf(field)
          && !document.records().fit(declared, field.owner())) {
        kinds.add(field.owner());
        title.add(step(field, old.typeOf(field), declared.typeOf(field)));
      }
    }
    if (kinds.isEmpty()) {
      return List.of();
    }
    Function<Entry, List<String>> change =
        entry -> kinds.contains(entry.kind()) ? retyped(entry, old, declared) : entry.spellings();
    return List.of(
        Fix.guess(title.toString(), () -> RecordEdits.changeAll(document, change)).overWholeFile());
  }

  /** The fixes for a record, or for the header, where too few records bear the letters out. */
  static List<Fix> ifLettersMayBeWrong(ParsedText text, @Nullable Entry entry) {
    List<Fix> fixes = new ArrayList<>();
    if (entry == null
        || entry.kind() == RecordKind.GRAPH
        || text.records().count(entry.kind()) < Schema.MIN_WITNESSES) {
      fixes.addAll(from(text, text.records().schema().inferred()));
      fixes.addAll(BadUtilTypes.inferred(text));
    }
    return fixes;
  }

  private static String step(Field field, FieldType old, FieldType now) {
    String records =
        field.owner() == RecordKind.GRAPH
            ? "the graph record"
            : "every " + field.owner().label() + " record";
    String name = " the field " + field.label();
    if (old == FieldType.UNUSED) {
      return "Add" + name + " to " + records;
    }
    return now == FieldType.UNUSED
        ? "Remove" + name + " from " + records
        : "Reset" + name + " in " + records;
  }

  private static List<String> retyped(Entry entry, UtilTypes old, UtilTypes declared) {
    List<Field> had = old.fieldsOf(entry.kind());
    if (entry.values().size() != had.size()) {
      return entry.spellings();
    }
    List<String> spellings = new ArrayList<>();
    for (Field field : declared.fieldsOf(entry.kind())) {
      FieldType type = declared.typeOf(field);
      Value value = had.contains(field) ? entry.values().get(had.indexOf(field)) : null;
      boolean stays = value != null && (type == old.typeOf(field) || value.kind().suits(type));
      spellings.add(value != null && stays ? value.unbroken() : RecordEdits.empty(type));
    }
    return spellings;
  }
}
