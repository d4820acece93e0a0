package org.graphbase.server.gb.features;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.SymbolKind;
import org.graphbase.document.Document;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Records;
import org.graphbase.document.syntax.Sections;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.Reference;
import org.graphbase.server.protocol.Cancellation;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Position;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** The parts of a file, as symbols and as folds. */
public final class Outline {
  private static final int MAX_VERTICES = 10_000;

  private Outline() {}

  public static List<DocumentSymbol> symbols(Document document) {
    if (!document.layout().isGraphBase()) {
      return List.of();
    }
    Records records = document.records();
    List<DocumentSymbol> symbols = new ArrayList<>();
    Entry graph = records.get(RecordKind.GRAPH, 0);
    if (graph != null) {
      symbols.add(symbol(graph, SymbolKind.Module, "graph"));
    }
    Sections sections = document.layout().sections();
    List<DocumentSymbol> vertices = new ArrayList<>();
    records.visit(
        sections.vertexStart(),
        sections.vertexEnd(),
        entry -> {
          Cancellation.check();
          vertices.add(
              symbol(entry, SymbolKind.Object, Reference.vertex(entry.number()).toString()));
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
            new DocumentSymbol(
                ofVertices ? "Vertices" : "Arcs",
                SymbolKind.Namespace,
                Protocol.range(span),
                Protocol.range(document.text().spanOf(span.start().line())),
                detail,
                ofVertices ? vertices : List.of()));
      }
    }
    return symbols;
  }

  public static List<FoldingRange> folds(Document document) {
    List<FoldingRange> folds = new ArrayList<>();
    for (RecordKind kind : List.of(RecordKind.VERTEX, RecordKind.ARC)) {
      Span span = document.layout().isGraphBase() ? section(document, kind) : null;
      if (span != null && span.end().line() > span.start().line()) {
        folds.add(new FoldingRange(span.start().line(), span.end().line()));
      }
    }
    return folds;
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

  /** LSP forbids a blank name. */
  private static DocumentSymbol symbol(Entry entry, SymbolKind kind, String label) {
    String name = Words.printable(entry.name());
    return new DocumentSymbol(
        name.isBlank() ? label : name,
        kind,
        Protocol.range(entry.span()),
        Protocol.range(entry.values().get(0).span()),
        name.isBlank() ? "" : label);
  }
}
