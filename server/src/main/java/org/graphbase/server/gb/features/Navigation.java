package org.graphbase.server.gb.features;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceParams;
import org.graphbase.document.Document;
import org.graphbase.document.RecordAtCursor;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Value;
import org.graphbase.graph.RecordKind;
import org.graphbase.server.protocol.Cancellation;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.text.Position;
import org.graphbase.text.Span;

/** Definition, references and highlights, for vertices and arcs. */
public final class Navigation {
  private static final int MAX_REFERENCES = 10_000;

  /** Highlights are asked for at every move of the cursor, and only those near it can be seen. */
  private static final int HIGHLIGHT_LINES = 20_000;

  private Navigation() {}

  public static List<Location> definition(DocumentFile file, Position position) {
    RecordAtCursor target = RecordAtCursor.at(file.document(), position);
    return locations(file, target == null ? List.of() : declaration(file.document(), target));
  }

  public static List<Location> references(DocumentFile file, ReferenceParams params) {
    Document document = file.document();
    RecordAtCursor target = RecordAtCursor.at(document, Protocol.cursor(params));
    if (target == null) {
      return List.of();
    }
    List<Span> spans =
        new ArrayList<>(
            Protocol.wantsDeclaration(params) ? declaration(document, target) : List.of());
    spans.addAll(uses(document, target, 0, document.text().lineCount()));
    return locations(file, spans);
  }

  public static List<DocumentHighlight> highlights(DocumentFile file, Position position) {
    Document document = file.document();
    RecordAtCursor target = RecordAtCursor.at(document, position);
    List<DocumentHighlight> highlights = new ArrayList<>();
    if (target != null) {
      for (Span span : declaration(document, target)) {
        highlights.add(new DocumentHighlight(Protocol.range(span), DocumentHighlightKind.Write));
      }
      int from = Math.max(0, position.line() - HIGHLIGHT_LINES);
      for (Span span : uses(document, target, from, position.line() + HIGHLIGHT_LINES)) {
        highlights.add(new DocumentHighlight(Protocol.range(span), DocumentHighlightKind.Read));
      }
    }
    return highlights;
  }

  /** A vertex's name, or an arc's whole record; nothing if the target does not exist. */
  private static List<Span> declaration(Document document, RecordAtCursor target) {
    Entry entry = target.entry(document);
    if (entry == null) {
      return List.of();
    }
    return List.of(entry.kind() == RecordKind.VERTEX ? entry.values().get(0).span() : entry.span());
  }

  private static List<Span> uses(
      Document document, RecordAtCursor target, int fromLine, int toLine) {
    List<Span> spans = new ArrayList<>();
    document
        .records()
        .visitReferrers(
            target.kind(),
            target.number(),
            fromLine,
            toLine,
            entry -> {
              Cancellation.check();
              for (Value value : entry.values()) {
                if (value.kind().target() == target.kind() && value.number() == target.number()) {
                  spans.add(value.span());
                }
              }
              return spans.size() < MAX_REFERENCES;
            });
    return spans;
  }

  private static List<Location> locations(DocumentFile file, List<Span> spans) {
    return spans.stream().map(span -> new Location(file.uri(), Protocol.range(span))).toList();
  }
}
