package org.graphbase.server.gb.features;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.graphbase.document.Document;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Records;
import org.graphbase.document.index.Value;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.graph.RecordKind;
import org.graphbase.server.protocol.Cancellation;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Position;
import org.graphbase.text.Span;

/** Shows each record's number before it, and a vertex's name after each reference to it. */
public final class InlayHints {
  /** Some editors ask for a whole file at once. */
  private static final int MAX_HINTS = 20_000;

  private InlayHints() {}

  public static List<InlayHint> in(Document document, Span span) {
    Records records = document.records();
    List<InlayHint> hints = new ArrayList<>();
    Map<Long, String> names = new HashMap<>();
    int toLine = Math.min(span.end().line(), document.text().lineCount()) + 1;
    records.visit(
        span.start().line(),
        toLine,
        entry -> {
          Cancellation.check();
          if (entry.kind() != RecordKind.GRAPH) {
            InlayHint number =
                hint(
                    entry.span().start(),
                    Entry.label(entry.kind(), entry.number()),
                    InlayHintKind.Parameter);
            number.setPaddingRight(true);
            hints.add(number);
          }
          for (Value value : entry.values()) {
            String name =
                value.kind() != ValueKind.VERTEX
                    ? ""
                    : names.computeIfAbsent(
                        value.number(),
                        vertex -> Objects.requireNonNullElse(records.name(vertex), ""));
            if (!name.isEmpty()) {
              InlayHint label = hint(value.span().end(), Words.shown(name), InlayHintKind.Type);
              label.setPaddingLeft(true);
              hints.add(label);
            }
          }
          return hints.size() < MAX_HINTS;
        });
    return hints;
  }

  private static InlayHint hint(Position position, String label, InlayHintKind kind) {
    InlayHint hint = new InlayHint(Protocol.position(position), Either.forLeft(label));
    hint.setKind(kind);
    return hint;
  }
}
