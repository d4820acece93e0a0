package org.graphbase.support.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** Pieces of messages. */
public final class Words {
  private static final int MAX_SHOWN = 40;

  private Words() {}

  /** A number with its noun: "1 arc", "1,200 arcs". */
  public static String count(long number, String noun) {
    return count(number, noun, noun + "s");
  }

  /** A number with a noun whose plural is irregular. */
  public static String count(long number, String singular, String plural) {
    return grouped(number) + " " + (number == 1 ? singular : plural);
  }

  /** A number with commas between its thousands, in any locale. */
  public static String grouped(long number) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Text from a file, short enough for a message. */
  public static String shown(String text) {
    boolean fits = text.codePointCount(0, text.length()) <= MAX_SHOWN;
    return printable(
        fits ? text : text.substring(0, text.offsetByCodePoints(0, MAX_SHOWN)) + "...");
  }

  /** Text from a file, on one line and with nothing that a terminal would obey. */
  public static String printable(String text) {
    StringBuilder result = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int character = text.codePointAt(at);
      at += Character.charCount(character);
      int type = Character.getType(character);
      if (type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE) {
        result.append('<').append(codePoint(character)).append('>');
      } else {
        result.appendCodePoint(character);
      }
    }
    return result.toString();
  }

  /** Why a file could not be read or written, without the name of any temporary file. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "No such file or directory";
    } else if (e instanceof AccessDeniedException) {
      return "Permission denied";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return reason == null ? e.getClass().getSimpleName() : reason;
  }

  /** A character's number, such as "U+00F6". */
  public static String codePoint(int character) {
    String digits = Integer.toHexString(character).toUpperCase(Locale.ROOT);
    return "U+" + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }
}
