package org.graphbase.exchange.builder;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.graphbase.exchange.common.Notes;
import org.graphbase.format.Format;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Ascii;
import org.graphbase.text.Utf8;

/** Stores imported text as a string that a .gb file can hold, and notes each change. */
final class Respeller {
  private final boolean unicode;
  private final Notes notes;

  Respeller(boolean unicode, Notes notes) {
    this.unicode = unicode;
    this.notes = notes;
  }

  /**
   * Stores a text in a string field, respelt or cut if it must be, and returns whether it was
   * stored unchanged.
   */
  boolean store(GraphBuilder graph, Field field, int record, String text) {
    String noun = field == Field.NAME ? "name" : field == Field.ID ? "id" : "string";
    String spelt = respelt(text);
    if (!spelt.equals(text)) {
      notes.count(
          "Respelt {} with characters that the GraphBase lacks",
          noun,
          () -> Notes.quoted(text) + " became " + Notes.quoted(spelt));
    }
    byte[] bytes = spelt.getBytes(UTF_8);
    // An id takes two lines, and the first may end early to keep a character whole.
    int slack = bytes.length == spelt.length() ? 0 : 3;
    int limit = field == Field.ID ? Format.MAX_ID - slack : Format.MAX_STRING;
    int end = bytes.length;
    if (end > limit) {
      end = Utf8.cutAtOrBefore(bytes, 0, limit, bytes.length);
      notes.count("Cut {} to " + Words.count(limit, "byte"), noun, () -> Notes.quoted(text));
    }
    graph.setBytes(field, record, bytes, 0, end);
    return end == bytes.length && spelt.equals(text);
  }

  /**
   * Replaces the characters that the format lacks. One with no ASCII look-alike becomes its code
   * point, so that different names stay different.
   */
  String respelt(String text) {
    int at = 0;
    while (at < text.length() && Format.isPlain(text.charAt(at))) {
      at++;
    }
    if (at == text.length()) {
      return text;
    }
    StringBuilder result = new StringBuilder();
    for (int character : text.codePoints().toArray()) {
      if (Format.isPlain(character) || (unicode && GraphBuilder.fitsInString(character))) {
        result.appendCodePoint(character);
      } else {
        String likeness = Ascii.likeness(Character.toString(character));
        result.append(likeness.contains("?") ? "<" + Words.codePoint(character) + ">" : likeness);
      }
    }
    return result.toString();
  }
}
