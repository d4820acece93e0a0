package org.graphbase.document.diagnostics;

import java.util.List;
import java.util.StringJoiner;
import org.graphbase.document.edit.RecordEdits;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Schema;
import org.graphbase.document.syntax.ParsedRecord;
import org.graphbase.document.syntax.RecordCursor;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.graph.Field;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;

/** A record with too few or too many fields. */
public final class FieldCount extends DiagnosticKind {
  public static final FieldCount KIND = new FieldCount();

  private FieldCount() {
    super(
        "field-count",
        Severity.ERROR,
        """
        A record has too few or too many fields for `util_types`. When every record of a section disagrees with `util_types`
        in the same way, the one message is on the letter. The fixes then change the letters back, or add or remove that field
        in every record.

        Two fixes are safe, unless a stale checksum shows that the file had other values: if no arc has a length, each gets
        the length 1; and if the id stands alone, n and m are counted.
        """,
        new Example("\"roof\",A2,2,5", "\"roof\",A2,«2»"),
        new Example("ZZZIIZ", "ZZZII«I»"));
  }

  public static Problem of(RecordView record) {
    RecordCursor cursor = record.cursor();
    ParsedRecord values = record.values();
    List<Field> fields = record.fields();
    int from = values.starts[values.count > fields.size() ? fields.size() : values.count - 1];
    if (from == cursor.to || from == values.ends[values.count - 1]) {
      from = cursor.from;
    }
    return KIND.at(
        cursor.span(from, cursor.to),
        "This "
            + cursor.kind.label()
            + " record has "
            + Words.count(values.count, "field")
            + ", and util_types asks for "
            + RecordView.listed(fields));
  }

  /** The problem of a letter of util_types that all records of a section disagree with. */
  public static Problem ofSection(Span letter, RecordKind kind, int actual, UtilTypes declared) {
    return KIND.at(
        letter,
        "The "
            + kind.label()
            + " records have "
            + Words.count(actual, "field")
            + " each, and util_types asks for "
            + RecordView.listed(declared.fieldsOf(kind)));
  }

  public static Problem noLengths(Entry firstArc, Schema schema) {
    return KIND.at(
        firstArc.span(),
        "No arc record has a length: each must have "
            + RecordView.listed(schema.effective().fieldsOf(RecordKind.ARC)));
  }

  @Override
  List<Fix> fixes(ParsedText text, Problem problem) {
    Entry entry = text.records().onLine(problem.line());
    return Retyping.withFixesOfLetters(
        text, entry, entry == null ? List.of() : List.of(ofRecord(text, entry)));
  }

  private static Fix ofRecord(ParsedText text, Entry entry) {
    Fix.Basis basis = Fix.Basis.ofUsualValue(text);
    if (entry.kind() == RecordKind.ARC && text.records().schema().lacksLengths()) {
      // If the checksum holds, a field too many in util_types is likelier than a loss of all
      // lengths.
      return Fix.of(
              text.isSealed() ? Fix.Basis.ASSUMED : basis,
              "Give every arc the length 1",
              () -> RecordEdits.changeAll(text, FieldCount::withLength))
          .overWholeFile();
    } else if (entry.kind() == RecordKind.GRAPH && standsAlone(entry)) {
      return Fix.of(
          basis,
          "Count n and m",
          () ->
              List.of(
                  entry.rewritten(WrongSize.counted(text.records(), entry.spellings().get(0)))));
    }
    return fitted(text.records().schema(), entry);
  }

  @Override
  boolean mayHaveSafeFix(ParsedText text, Problem problem) {
    return text.records().schema().lacksLengths()
        || problem.line() < text.layout().sections().graphEnd();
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

  private static Fix fitted(Schema schema, Entry entry) {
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
