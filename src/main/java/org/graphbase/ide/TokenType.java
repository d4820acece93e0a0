package org.graphbase.ide;

/** What a stretch of text is coloured as. The names are those of LSP's semantic tokens. */
public enum TokenType {
  CLASS,
  FUNCTION,
  STRING,
  NUMBER,
  KEYWORD,
  COMMENT;
}
