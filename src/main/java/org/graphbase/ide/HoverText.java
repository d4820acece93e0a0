package org.graphbase.ide;

import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** The text of a hover. Whatever comes from a file goes through {@link #code}, and stays text. */
public final class HoverText {
  private final StringBuilder markdown = new StringBuilder();
  private final StringBuilder plain = new StringBuilder();
  private boolean markdownIsSafe = true;

  /** Adds our own words. */
  public HoverText text(String words) {
    markdown.append(words);
    plain.append(words);
    return this;
  }

  /** Adds our own words, in bold. */
  public HoverText title(String words) {
    markdown.append("**").append(words).append("**");
    plain.append(words);
    return this;
  }

  /** Adds text from a file. Nothing is markup inside a code span, which only a backtick can end. */
  public HoverText code(String untrusted) {
    String text = Words.printable(untrusted);
    markdownIsSafe &= !text.contains("`");
    markdown.append('`').append(text).append('`');
    plain.append(text);
    return this;
  }

  public HoverText paragraph() {
    markdown.append("\n\n");
    plain.append('\n');
    return this;
  }

  /** The text in Markdown, or null if some text from a file could not be kept from being markup. */
  public @Nullable String markdown() {
    return markdownIsSafe ? markdown.toString() : null;
  }

  public String plain() {
    return plain.toString();
  }
}
