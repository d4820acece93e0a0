package org.graphbase.server.protocol;

import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Span;

/** The text of a hover. Whatever comes from a file goes through {@link #code}, and stays text. */
public final class Card {
  private final StringBuilder markdown = new StringBuilder();
  private final StringBuilder plain = new StringBuilder();
  private boolean markdownIsSafe = true;

  /** Adds our own words. */
  public Card text(String words) {
    markdown.append(words);
    plain.append(words);
    return this;
  }

  /** Adds our own words, in bold. */
  public Card title(String words) {
    markdown.append("**").append(words).append("**");
    plain.append(words);
    return this;
  }

  /** Adds text from a file. Nothing is markup inside a code span, which only a backtick can end. */
  public Card code(String untrusted) {
    String text = Words.printable(untrusted);
    markdownIsSafe &= !text.contains("`");
    markdown.append('`').append(text).append('`');
    plain.append(text);
    return this;
  }

  public Card paragraph() {
    markdown.append("\n\n");
    plain.append('\n');
    return this;
  }

  public Hover toHover(Editor editor, Span span) {
    boolean rich = markdownIsSafe && editor.support().markdownHovers();
    MarkupContent content =
        rich
            ? new MarkupContent(MarkupKind.MARKDOWN, markdown.toString())
            : new MarkupContent(MarkupKind.PLAINTEXT, plain.toString());
    return new Hover(content, Protocol.range(span));
  }
}
