package org.graphbase.ide.gb;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Value;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.graphbase.ide.Cancellation;
import org.graphbase.ide.TokenType;
import org.graphbase.text.Span;

/**
 * Semantic tokens. They tell what text alone cannot: a null pointer from the number 0, and unused
 * records.
 */
public final class Colours {
  /** A stretch of one line, and what it is coloured as. */
  public record Coloured(Span span, TokenType type, boolean declares) {}

  private final List<Coloured> found = new ArrayList<>();

  private Colours() {}

  /** The colours of the records in a span, up to {@link GbDocument#MAX_ANNOTATIONS}. */
  public static List<Coloured> in(GbDocument file, Span span) {
    Document document = file.document;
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
              return colours.found.size() < GbDocument.MAX_ANNOTATIONS;
            });
    return colours.found;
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
   * Adds a token, unless it spans lines: few editors take those, so they are left to the editor's
   * own highlighting.
   */
  private void add(Span span, TokenType colour, boolean declares) {
    if (span.start().line() == span.end().line() && span.end().column() > span.start().column()) {
      found.add(new Coloured(span, colour, declares));
    }
  }
}
