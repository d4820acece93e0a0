package org.graphbase.support.internal;

import org.jspecify.annotations.Nullable;

/**
 * One or more sentences for the user, which may end in advice.
 *
 * @param lead the text up to the advice; all of it, if there is no advice
 * @param value what to give the advised option, or "" if the note does not say
 */
public record Note(String lead, @Nullable Advice advice, String value) {
  public Note(String text) {
    this(text, null, "");
  }

  public Note(String lead, Advice advice) {
    this(lead, advice, "");
  }

  /** The same note, after some other text. */
  public Note after(String start) {
    return new Note(start + lead, advice, value);
  }

  /** The whole note, with the advice in words. */
  public String text() {
    return advice == null ? lead : lead + advice.words(value) + ".";
  }

  /** A message that quotes this note, with the advice in the words of the caller's program. */
  public String rewordedIn(String message, String words) {
    return advice == null ? message : message.replace(advice.words(value), words);
  }
}
