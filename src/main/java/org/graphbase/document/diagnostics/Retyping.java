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
import org.graphbase.document.inference.TypeReadings;
import org.graphbase.document.syntax.Header;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.jspecify.annotations.Nullable;

/** Brings every record into line with util_types, after a letter of it was changed. */
final class Retyping {
  private Retyping() {}

  /**
   * The fix that takes the header's letters as meant. It may delete values, so it is never safe.
   *
   * @param reading the util_types that the records were written for
   */
  private static List<Fix> from(
      ParsedText document, UtilTypes declared, TypeReadings.Reading reading) {
    UtilTypes old = reading.types();
    Set<RecordKind> kinds = EnumSet.noneOf(RecordKind.class);
    StringJoiner title = new StringJoiner("; ");
    for (Field field : Field.values()) {
      if (old.typeOf(field) != declared.typeOf(field)
          && !document.records().fit(declared, field.owner())
          && (document.records().fit(old, field.owner())
              || document.records().count(field.owner()) >= Schema.MIN_WITNESSES)) {
        kinds.add(field.owner());
        title.add(step(field, old.typeOf(field), declared.typeOf(field)));
      }
    }
    if (kinds.isEmpty()) {
      return List.of();
    }
    Function<Entry, List<String>> change =
        entry -> kinds.contains(entry.kind()) ? retyped(entry, old, declared) : entry.spellings();
    Fix.Basis basis =
        reading.evidence() == TypeReadings.Evidence.NONE ? Fix.Basis.GUESS : Fix.Basis.CHOICE;
    return List.of(
        Fix.of(basis, title.toString(), () -> RecordEdits.changeAll(document, change))
            .overWholeFile());
  }

  /**
   * The fixes of a problem with fields. Where too few records bear the letters out, those that put
   * the letters back or follow them are added. They come first if the records are known to be
   * unchanged.
   *
   * @param entry the record that has the problem, or null if the header has it
   * @param own the fixes that change just that record
   */
  static List<Fix> withFixesOfLetters(ParsedText text, @Nullable Entry entry, List<Fix> own) {
    Header.Parsed header = text.layout().parsedHeader();
    UtilTypes declared = text.records().schema().declared();
    if (header == null
        || declared == null
        || (entry != null && text.records().count(entry.kind()) >= Schema.MIN_WITNESSES)) {
      return own;
    }
    TypeReadings.Reading best = TypeReadings.of(text).get(0);
    List<Fix> fixes = new ArrayList<>(LetterFixes.ofValid(text, header.lettersSpan()));
    fixes.addAll(Math.min(1, fixes.size()), from(text, declared, best));
    boolean unchanged = text.isSealed() || best.evidence() == TypeReadings.Evidence.EARLIER;
    fixes.addAll(unchanged ? fixes.size() : 0, own);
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
