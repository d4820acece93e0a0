package org.graphbase.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A {@code didOpen} message with its text taken out by hand. Gson would spend more time and memory
 * on a string of 50 MB than all the rest of opening the file takes.
 *
 * @param json the message with an empty text
 * @param text holds the text, as UTF-8, from its start
 * @param length the number of bytes in the text
 */
record LargeOpening(String json, byte[] text, int length) {

  private static final int REPLACEMENT = 0xFFFD;

  /** Everything but the text is looked for within this many bytes of the message's start or end. */
  private static final int MARGIN = 1 << 14;

  private static final Pattern METHOD =
      Pattern.compile("(?<!\\\\)\"method\"\\s*:\\s*\"textDocument\\\\?/didOpen\"");

  /**
   * Takes the text out of a didOpen message, and overwrites the array in doing so. For any other
   * message it returns null and changes nothing.
   */
  static @Nullable LargeOpening of(byte[] body) {
    int margin = Math.min(MARGIN, body.length);
    String head = new String(body, 0, margin, ISO_8859_1);
    Matcher key = Pattern.compile("[{,]\\s*\"text\"\\s*:\\s*\"").matcher(head);
    if (!key.find()
        || !(METHOD.matcher(head).find()
            || METHOD.matcher(new String(body, body.length - margin, margin, ISO_8859_1)).find())) {
      return null;
    }
    String before = new String(body, 0, key.end(), UTF_8);
    int length = 0;
    int at = key.end();
    while (body[at] != '"') {
      byte next = body[at++];
      if (next != '\\') {
        body[length++] = next;
      } else if (body[at] != 'u') {
        body[length++] = unescaped(body[at++]);
      } else {
        int character = character(body, at - 1);
        byte[] bytes = Character.toString(character).getBytes(UTF_8);
        System.arraycopy(bytes, 0, body, length, bytes.length);
        length += bytes.length;
        at += 6 * Character.charCount(character) - 1;
      }
    }
    return new LargeOpening(before + new String(body, at, body.length - at, UTF_8), body, length);
  }

  private static byte unescaped(byte letter) {
    return switch (letter) {
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'b' -> '\b';
      case 'f' -> '\f';
      default -> letter;
    };
  }

  /** The character of one numeric escape, or of two that make a surrogate pair. */
  private static int character(byte[] body, int at) {
    char unit = unit(body, at);
    boolean paired =
        Character.isHighSurrogate(unit)
            && body[at + 6] == '\\'
            && body[at + 7] == 'u'
            && Character.isLowSurrogate(unit(body, at + 6));
    return paired
        ? Character.toCodePoint(unit, unit(body, at + 6))
        : Character.isSurrogate(unit) ? REPLACEMENT : unit;
  }

  private static char unit(byte[] body, int at) {
    return (char) Integer.parseInt(new String(body, at + 2, 4, US_ASCII), 16);
  }
}
