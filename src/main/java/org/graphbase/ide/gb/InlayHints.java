package org.graphbase.ide.gb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graphbase.document.Document;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Records;
import org.graphbase.document.index.Value;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.graph.RecordKind;
import org.graphbase.ide.Cancellation;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Position;
import org.graphbase.text.Span;

/** Shows each record's number before it, and a vertex's name after each reference to it. */
public final class InlayHints {
  /** A label to show at a position: before a record, or else after a reference. */
  public record Hint(Position position, String label, boolean beforeRecord) {}

  private InlayHints() {}

  /** The first hints in a span. */
  public static List<Hint> in(GbDocument file, Span span, int limit) {
    Document document = file.document;
    Records records = document.records();
    List<Hint> hints = new ArrayList<>();
    Map<Long, String> names = new HashMap<>();
    int toLine = Math.min(span.end().line(), document.text().lineCount()) + 1;
    records.visit(
        span.start().line(),
        toLine,
        entry -> {
          Cancellation.check();
          if (entry.kind() != RecordKind.GRAPH) {
            hints.add(
                new Hint(entry.span().start(), Entry.label(entry.kind(), entry.number()), true));
          }
          for (Value value : entry.values()) {
            String name =
                value.kind() != ValueKind.VERTEX
                    ? ""
                    : names.computeIfAbsent(
                        value.number(),
                        vertex -> Objects.requireNonNullElse(records.name(vertex), ""));
            if (!name.isEmpty()) {
              hints.add(new Hint(value.span().end(), Words.shown(name), false));
            }
          }
          return hints.size() < limit;
        });
    return hints;
  }
}
