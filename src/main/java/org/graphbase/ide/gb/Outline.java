package org.graphbase.ide.gb;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graphbase.document.Document;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Records;
import org.graphbase.document.syntax.Sections;
import org.graphbase.graph.RecordKind;
import org.graphbase.ide.Cancellation;
import org.graphbase.ide.ItemKind;
import org.graphbase.ide.OutlineItem;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Position;
import org.graphbase.text.Reference;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** The parts of a file, as symbols and as folds. */
final class Outline {
  private static final int MAX_VERTICES = 10_000;

  private Outline() {}

  static List<OutlineItem> symbols(Document document) {
    if (!document.layout().isGraphBase()) {
      return List.of();
    }
    Records records = document.records();
    List<OutlineItem> symbols = new ArrayList<>();
    Entry graph = records.get(RecordKind.GRAPH, 0);
    if (graph != null) {
      symbols.add(symbol(graph, ItemKind.GRAPH, "graph"));
    }
    Sections sections = document.layout().sections();
    List<OutlineItem> vertices = new ArrayList<>();
    records.visit(
        sections.vertexStart(),
        sections.vertexEnd(),
        entry -> {
          Cancellation.check();
          vertices.add(symbol(entry, ItemKind.VERTEX, Reference.vertex(entry.number()).toString()));
          return vertices.size() < MAX_VERTICES;
        });
    for (RecordKind kind : List.of(RecordKind.VERTEX, RecordKind.ARC)) {
      Span span = section(document, kind);
      if (span != null) {
        boolean ofVertices = kind == RecordKind.VERTEX;
        String detail =
            Words.count(records.count(kind), "record")
                + (ofVertices && records.count(kind) > MAX_VERTICES
                    ? ", the first " + Words.grouped(MAX_VERTICES) + " listed"
                    : "");
        symbols.add(
            new OutlineItem(
                ofVertices ? "Vertices" : "Arcs",
                ItemKind.SECTION,
                span,
                document.text().spanOf(span.start().line()),
                detail,
                ofVertices ? vertices : List.of()));
      }
    }
    return symbols;
  }

  static List<Span> folds(Document document) {
    return Stream.of(RecordKind.VERTEX, RecordKind.ARC)
        .filter(kind -> document.layout().isGraphBase())
        .flatMap(kind -> Stream.ofNullable(section(document, kind)))
        .filter(span -> span.end().line() > span.start().line())
        .toList();
  }

  /** A section with its heading, or null if it has neither that nor any line. */
  private static @Nullable Span section(Document document, RecordKind kind) {
    Sections sections = document.layout().sections();
    int first = sections.start(kind) - (document.layout().hasHeading(kind) ? 1 : 0);
    int last = sections.end(kind) - 1;
    return last < first
        ? null
        : new Span(new Position(first, 0), document.text().spanOf(last).end());
  }

  /** The item for a record. LSP forbids a blank name, so such a record goes by its label. */
  private static OutlineItem symbol(Entry entry, ItemKind kind, String label) {
    String name = Words.printable(entry.name());
    return new OutlineItem(
        name.isBlank() ? label : name,
        kind,
        entry.span(),
        entry.values().get(0).span(),
        name.isBlank() ? "" : label,
        List.of());
  }
}
