package org.graphbase.exchange.common;

import org.jspecify.annotations.Nullable;

/**
 * What a note may advise where an import had to guess. A note ends with the advice in words, which
 * suit a program and an editor alike; the command line puts its flag in their place.
 */
public enum ImportAdvice {
  HEADER("header", "import it with a header."),
  NO_HEADER("no-header", "import it without a header."),
  DIRECTED("directed", "import it as directed."),
  ENCODING("encoding", "import it with that encoding.");

  private final String option;
  private final String words;

  ImportAdvice(String option, String words) {
    this.option = option;
    this.words = words;
  }

  /** The advice that a note ends with, or null. */
  public static @Nullable ImportAdvice in(String note) {
    for (ImportAdvice advice : values()) {
      if (note.endsWith(advice.words)) {
        return advice;
      }
    }
    return null;
  }

  /** The name by which the command line and the server's clients know the option. */
  public String option() {
    return option;
  }

  /** The end of a sentence, with its full stop. */
  public String words() {
    return words;
  }
}
