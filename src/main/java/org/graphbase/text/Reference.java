package org.graphbase.text;

import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** A vertex or an arc as files, messages and commands name it: "V3", "A12". It need not exist. */
public record Reference(boolean isVertex, long number) {
  /** The most digits that are read, which is enough for any record's number. */
  private static final int MAX_DIGITS = 10;

  public static Reference vertex(long number) {
    return new Reference(true, number);
  }

  public static Reference arc(long number) {
    return new Reference(false, number);
  }

  /** The reference that a whole text spells, or null if it spells none. */
  public static @Nullable Reference parse(String text) {
    boolean spelt =
        text.length() > 1
            && text.length() <= 1 + MAX_DIGITS
            && (text.charAt(0) == 'V' || text.charAt(0) == 'A');
    for (int at = 1; spelt && at < text.length(); at++) {
      spelt = text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }
    return spelt ? new Reference(text.charAt(0) == 'V', Long.parseLong(text.substring(1))) : null;
  }

  /** The reference with a name from a file, fit for a message: {@code V3 ("west")}. */
  public String withName(String name) {
    return this + " (\"" + Words.shown(name) + "\")";
  }

  @Override
  public String toString() {
    return (isVertex ? "V" : "A") + number;
  }
}
