package org.graphbase.ide.gb;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graphbase.document.Document;
import org.graphbase.document.RecordAtCursor;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Value;
import org.graphbase.graph.RecordKind;
import org.graphbase.ide.Buffer;
import org.graphbase.ide.Cancellation;
import org.graphbase.text.Position;
import org.graphbase.text.Span;

/** Definition, references and highlights, for vertices and arcs. */
final class Navigation {
  private static final int MAX_REFERENCES = 10_000;

  /**
   * Highlights are searched for within this many lines of the cursor, since they are asked for at
   * every move.
   */
  private static final int HIGHLIGHT_LINES = 20_000;

  private Navigation() {}

  static List<Span> definition(Document document, Position position) {
    RecordAtCursor target = RecordAtCursor.at(document, position);
    return target == null ? List.of() : declaration(document, target);
  }

  static List<Buffer.Occurrence> occurrences(Document document, Position position, boolean nearby) {
    RecordAtCursor target = RecordAtCursor.at(document, position);
    if (target == null) {
      return List.of();
    }
    int from = nearby ? Math.max(0, position.line() - HIGHLIGHT_LINES) : 0;
    int to = nearby ? position.line() + HIGHLIGHT_LINES : document.text().lineCount();
    return Stream.concat(
            declaration(document, target).stream().map(span -> new Buffer.Occurrence(span, true)),
            uses(document, target, from, to).stream()
                .map(span -> new Buffer.Occurrence(span, false)))
        .toList();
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
}
