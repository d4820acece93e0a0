package org.graphbase.ide.gb;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.MissingHeader;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Records;
import org.graphbase.document.index.Value;
import org.graphbase.format.Format;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.RecordKind;
import org.graphbase.ide.ItemKind;
import org.graphbase.ide.Suggestion;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Reference;
import org.graphbase.text.Span;

/** Completes a reference from part of a vertex's name or of its number, and a section line. */
final class Completion {
  private static final int MAX_ITEMS = 200;

  private final Document document;
  private final Records records;
  private final List<Suggestion> items = new ArrayList<>();

  private Completion(Document document) {
    this.document = document;
    records = document.records();
  }

  static List<Suggestion> at(Document document, Position position) {
    Completion completion = new Completion(document);
    String line = document.text().line(position.line());
    Position cursor = new Position(position.line(), Math.min(position.column(), line.length()));
    Entry entry = document.records().onLine(cursor.line());
    if (entry != null) {
      completion.addValues(entry, cursor, line);
    } else if (line.isBlank() || line.startsWith("*")) {
      if (line.isBlank() && document.layout().sections().kindAt(cursor.line()) == RecordKind.ARC) {
        completion.addVertices(Span.at(cursor), "");
      }
      completion.addStarLines(document.text().spanOf(cursor.line()));
    }
    return completion.items;
  }

  private void addValues(Entry entry, Position cursor, String line) {
    Value value = entry.valueAt(cursor);
    int index = value == null ? entry.values().size() : entry.values().indexOf(value);
    List<Field> fields = records.schema().fields(entry.kind());
    Span span = value == null ? Span.at(cursor) : value.span();
    if (index >= fields.size() || span.start().line() != span.end().line()) {
      return;
    }
    String typed = line.substring(span.start().column(), cursor.column());
    FieldType type = records.schema().effective().typeOf(fields.get(index));
    if (type == FieldType.VERTEX) {
      addVertices(span, typed);
    } else if (type == FieldType.ARC) {
      addArcs(span, typed);
    }
  }

  private void addVertices(Span span, String typed) {
    if (typed.matches("V\\d+")) {
      byNumber(
          typed,
          records.vertexRecords(),
          vertex -> addVertex(span, typed, vertex, requireNonNull(records.name(vertex))));
      return;
    }
    String part = typed.equals("V") || typed.equals("0") ? "" : typed.replace("\"", "");
    for (Entry vertex : VertexQueries.named(document, part, MAX_ITEMS)) {
      addVertex(span, typed, vertex.number(), vertex.name());
    }
  }

  private void addVertex(Span span, String typed, int vertex, String name) {
    String reference = Reference.vertex(vertex).toString();
    add(
        name.isBlank() ? reference : Words.printable(name),
        reference,
        ItemKind.REFERENCE,
        new Edit(span, reference),
        typed);
  }

  private void addArcs(Span span, String typed) {
    if (typed.matches("A\\d*|0?")) {
      byNumber(
          typed.startsWith("A") ? typed : "A",
          records.arcRecords(),
          arc -> {
            int tip = records.tip(arc);
            String detail = tip < 0 ? "unused" : "to " + Wording.of(records, tip);
            add(
                Reference.arc(arc).toString(),
                detail,
                ItemKind.REFERENCE,
                new Edit(span, Reference.arc(arc).toString()),
                typed);
          });
    }
  }

  /**
   * Goes through the first few numbers below a limit that begin with the digits that were typed.
   */
  private void byNumber(String typed, int limit, IntConsumer consumer) {
    String digits = typed.substring(1);
    long first = digits.isEmpty() ? 0 : digits.length() > 10 ? limit : Long.parseLong(digits);
    for (long width = digits.isEmpty() ? limit : 1;
        first < limit;
        first = first == 0 ? limit : 10 * first, width *= 10) {
      for (long number = first;
          number < Math.min(limit, first + width) && items.size() < MAX_ITEMS;
          number++) {
        consumer.accept((int) number);
      }
    }
  }

  private void addStarLines(Span line) {
    List<String> lines = new ArrayList<>();
    if (line.start().line() <= document.layout().sections().graphStart()) {
      lines.add(MissingHeader.derived(document));
    }
    Collections.addAll(
        lines, Format.VERTICES, Format.ARCS, Format.CHECKSUM_START + document.checksum());
    for (String text : lines) {
      add(text, "", ItemKind.KEYWORD, new Edit(line, text), text);
    }
  }

  /**
   * Adds an item. Its filter is what was typed, or the editor would drop "west" from the matches
   * for "V".
   */
  private void add(String label, String detail, ItemKind kind, Edit edit, String filter) {
    items.add(new Suggestion(label, detail, kind, edit, filter.isEmpty() ? label : filter));
  }
}
