package org.graphbase.ide.structure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.edit.EditList;
import org.graphbase.document.edit.RecordEdits;
import org.graphbase.document.index.Entry;
import org.graphbase.document.syntax.Header;
import org.graphbase.format.Format;
import org.graphbase.format.RecordWriter;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.text.Edit;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;

/**
 * Finds the edits that turn a document's graph into a changed copy of it. The copy may have more
 * arc records and more fields, but still has the old vertex numbers: the renumbering is applied
 * here.
 */
final class TextUpdate {
  private final Document document;
  private final Graph before;
  private final Graph after;
  private final Renumbering renumbering;
  private final EditList edits;

  TextUpdate(Document document, Graph before, Graph after, Renumbering renumbering) {
    this.document = document;
    this.before = before;
    this.after = after;
    this.renumbering = renumbering;
    edits = new EditList(document.text());
  }

  List<Edit> edits() {
    Header.Parsed header = requireNonNull(document.layout().parsedHeader());
    if (!after.utilTypes().equals(before.utilTypes())) {
      edits.add(new Edit(header.lettersSpan(), after.utilTypes().letters()));
    }
    if (renumbering.shift() != 0) {
      edits.add(
          new Edit(
              header.verticesSpan(),
              Integer.toString(after.vertexRecords() + renumbering.shift())));
    }
    if (after.arcRecords() != before.arcRecords()) {
      edits.add(new Edit(header.arcsSpan(), Integer.toString(after.arcRecords())));
    }
    update(RecordKind.GRAPH);
    update(RecordKind.VERTEX);
    if (renumbering.at() == before.vertexRecords()) {
      append(RecordKind.VERTEX, newVertex());
    }
    update(RecordKind.ARC);
    StringBuilder added = new StringBuilder();
    for (int arc = before.arcRecords(); arc < after.arcRecords(); arc++) {
      added.append(RecordWriter.layOut(spellings(RecordKind.ARC, arc))).append('\n');
    }
    if (added.length() > 0) {
      append(RecordKind.ARC, added.toString());
    }
    return edits.finish();
  }

  private void update(RecordKind kind) {
    BitSet changed = new BitSet();
    for (Field field : after.utilTypes().fieldsOf(kind)) {
      FieldType type = after.utilTypes().typeOf(field);
      boolean isNew = type != before.utilTypes().typeOf(field);
      for (int record = 0; record < before.records(kind); record++) {
        if (isNew || differs(field, type, record)) {
          changed.set(record);
        }
      }
    }
    if (kind == RecordKind.VERTEX && renumbering.at() < before.vertexRecords()) {
      changed.set(renumbering.at());
    }
    document.records().visit(kind, changed, this::update);
  }

  private void update(Entry entry) {
    if (entry.kind() == RecordKind.VERTEX && entry.number() == renumbering.at()) {
      int first = entry.span().start().line();
      if (renumbering.shift() < 0) {
        edits.add(new Edit(Span.lines(first, entry.span().end().line() + 1), ""));
        return;
      }
      edits.add(Edit.beforeLine(first, newVertex()));
    }
    RecordEdits.change(entry, spellings(entry.kind(), entry.number()), edits);
  }

  private void append(RecordKind kind, String lines) {
    int end = document.layout().sections().end(kind);
    edits.add(
        end < document.text().lineCount()
            ? Edit.beforeLine(end, lines)
            : document.text().appending(lines));
  }

  private boolean differs(Field field, FieldType type, int record) {
    return switch (type) {
      case INTEGER -> before.integer(field, record) != after.integer(field, record);
      case STRING -> !Arrays.equals(before.bytes(field, record), after.bytes(field, record));
      default -> before.pointer(field, record) != pointer(field, type, record);
    };
  }

  private int pointer(Field field, FieldType type, int record) {
    int target = after.pointer(field, record);
    return type == FieldType.VERTEX ? renumbering.apply(target) : target;
  }

  private List<String> spellings(RecordKind kind, int record) {
    List<String> spellings = new ArrayList<>();
    for (Field field : after.utilTypes().fieldsOf(kind)) {
      FieldType type = after.utilTypes().typeOf(field);
      spellings.add(
          switch (type) {
            case INTEGER -> Long.toString(after.integer(field, record));
            case STRING -> quoted(after.bytes(field, record));
            default -> Format.pointer(type, pointer(field, type, record));
          });
    }
    return spellings;
  }

  private String newVertex() {
    List<String> spellings = new ArrayList<>();
    for (Field field : after.utilTypes().fieldsOf(RecordKind.VERTEX)) {
      spellings.add(
          field == Field.NAME
              ? renumbering.name()
              : RecordEdits.empty(after.utilTypes().typeOf(field)));
    }
    return RecordWriter.layOut(spellings) + "\n";
  }

  private static String quoted(byte[] string) {
    return '"' + Utf8.decode(string, 0, string.length) + '"';
  }
}
