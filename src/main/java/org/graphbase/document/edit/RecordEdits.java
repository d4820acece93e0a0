package org.graphbase.document.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Value;
import org.graphbase.format.RecordWriter;
import org.graphbase.graph.FieldType;
import org.graphbase.text.Edit;

/** Changes to a record's values that touch as little text as they can and keep its lines short. */
public final class RecordEdits {
  private RecordEdits() {}

  /** Adds the edits that give a record these values, if it has others. */
  public static void change(Entry entry, List<String> spellings, EditList edits) {
    List<Value> values = entry.values();
    List<Edit> small = new ArrayList<>();

    for (int index = 0; index < Math.min(values.size(), spellings.size()); index++) {
      Value value = values.get(index);
      if (!value.unbroken().equals(spellings.get(index))) {
        small.add(new Edit(value.span(), spellings.get(index)));
      }
    }
    if (values.size() == spellings.size() && small.isEmpty()) {
      return;
    }
    String laidOut = RecordWriter.layOut(spellings);
    boolean oneLine =
        entry.span().start().line() == entry.span().end().line() && !laidOut.contains("\n");
    if (oneLine && values.size() == spellings.size()) {
      small.forEach(edits::add);
    } else {
      edits.add(new Edit(entry.span(), laidOut));
    }
  }

  /** The edits that give every record the values that a function finds for it. */
  public static List<Edit> changeAll(ParsedText document, Function<Entry, List<String>> change) {
    EditList edits = new EditList(document.text());
    document
        .records()
        .visit(
            0,
            document.text().lineCount(),
            entry -> {
              if (!entry.garbled()) {
                change(entry, change.apply(entry), edits);
              }
              return true;
            });
    return edits.finish();
  }

  /** The edits that give one value of a record another spelling. */
  public static List<Edit> changeOne(
      ParsedText document, Entry entry, Value value, String spelling) {
    if (entry.garbled()) {
      return List.of(new Edit(value.span(), spelling));
    }
    List<String> spellings = entry.spellings();
    for (int index = 0; index < spellings.size(); index++) {
      if (entry.values().get(index).span().compareStarts(value.span()) == 0) {
        spellings.set(index, spelling);
        break;
      }
    }
    EditList edits = new EditList(document.text());
    change(entry, spellings, edits);
    return edits.finish();
  }

  /** The value of a field that has not been set. */
  public static String empty(FieldType type) {
    return type == FieldType.STRING ? "\"\"" : "0";
  }
}
