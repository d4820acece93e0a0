package org.graphbase.server.gb.features;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.lsp4j.SemanticTokens;
import org.graphbase.document.Document;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Value;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.graphbase.server.protocol.Cancellation;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.TokenType;
import org.graphbase.text.Position;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Semantic tokens. They tell what text alone cannot: a null pointer from the number 0, and unused
 * records.
 */
public final class Colours {
  private static final int MAX_TOKENS = 500_000;

  private final List<Integer> data = new ArrayList<>();
  private Position previous = new Position(0, 0);

  private Colours() {}

  /** Null for a large file, of which a client then asks for the part in view. */
  public static @Nullable SemanticTokens all(DocumentFile file) {
    return file.isLarge() ? null : in(file.document(), file.document().text().all());
  }

  public static SemanticTokens in(Document document, Span span) {
    Colours colours = new Colours();
    long n = document.size(Field.N);
    UtilTypes types = document.records().schema().effective();
    int toLine = Math.min(span.end().line(), document.text().lineCount()) + 1;
    document
        .records()
        .visit(
            span.start().line(),
            toLine,
            entry -> {
              Cancellation.check();
              colours.add(entry, types, isUnused(entry, n));
              return colours.data.size() < 5 * MAX_TOKENS;
            });
    return new SemanticTokens(colours.data);
  }

  private static boolean isUnused(Entry entry, long n) {
    return entry.isUnused()
        && (entry.kind() == RecordKind.ARC
            || (entry.kind() == RecordKind.VERTEX && n >= 0 && entry.number() >= n));
  }

  private void add(Entry entry, UtilTypes types, boolean unused) {
    if (unused) {
      add(entry.span(), TokenType.COMMENT, false);
      return;
    }
    for (Value value : entry.values()) {
      Field field = value.field();
      boolean isInteger = field == null || types.typeOf(field) == FieldType.INTEGER;
      TokenType colour =
          switch (value.kind()) {
            case VERTEX -> TokenType.CLASS;
            case ARC -> TokenType.FUNCTION;
            case STRING -> TokenType.STRING;
            case INTEGER -> TokenType.NUMBER;
            case ZERO, ONE -> isInteger ? TokenType.NUMBER : TokenType.KEYWORD;
            case FOREIGN_NULL, MALFORMED -> null;
          };
      if (colour != null) {
        add(value.span(), colour, field == Field.NAME);
      }
    }
  }

  /**
   * Few editors take a token of several lines, so those are left to the editor's own highlighting.
   */
  private void add(Span span, TokenType colour, boolean declares) {
    Position start = span.start();
    int length = span.end().column() - start.column();
    if (start.line() == span.end().line() && length > 0) {
      int lines = start.line() - previous.line();
      Collections.addAll(
          data,
          lines,
          start.column() - (lines == 0 ? previous.column() : 0),
          length,
          colour.ordinal(),
          declares ? 1 : 0);
      previous = start;
    }
  }
}
