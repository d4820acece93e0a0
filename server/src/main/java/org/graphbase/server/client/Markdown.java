package org.graphbase.server.client;

import java.util.regex.Pattern;

/** Keeps a message, which may quote a file, from being read as markup. */
final class Markdown {
  /** Characters that mean something anywhere, and the marks of lists and headings. */
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]<>&~|!]|^[#+=-]|(?<=^\\d{1,9})[.)]", Pattern.MULTILINE);

  /**
   * What makes a bare address a link. LSP4IJ looks for those after it has undone the escapes, but
   * not across a code span.
   */
  private static final Pattern ADDRESS = Pattern.compile("(?i)(?::(?=//)|(?<=www)\\.|@)+");

  private static final Pattern LINK_OR_TAG = Pattern.compile("](?=[(:])|<(?=[A-Za-z/!?])");

  private Markdown() {}

  /** Escapes a message for a client that renders Markdown, so that it shows the very text. */
  static String escaped(String message) {
    String escaped =
        MARKUP
            .matcher(message.replaceAll("(?m)^[ \t]+", ""))
            .replaceAll(found -> "&#" + (int) found.group().charAt(0) + ";");
    return ADDRESS.matcher(escaped).replaceAll("`$0`");
  }

  /**
   * Defuses a message for a client that may or may not render Markdown: a blank is put into each
   * link and tag.
   */
  static String defused(String message) {
    return LINK_OR_TAG.matcher(message).replaceAll("$0 ");
  }
}
