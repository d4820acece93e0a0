package org.graphbase.server.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** The types of semantic tokens. A token names its type by the ordinal. */
public enum TokenType {
  CLASS,
  FUNCTION,
  STRING,
  NUMBER,
  KEYWORD,
  COMMENT;

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        Arrays.stream(values()).map(type -> type.name().toLowerCase(Locale.ROOT)).toList(),
        List.of(SemanticTokenModifiers.Declaration));
  }
}
