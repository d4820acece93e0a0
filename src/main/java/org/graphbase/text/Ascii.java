package org.graphbase.text;

import java.text.Normalizer;
import java.util.List;

/** Spells text in the characters that a GraphBase string may hold. */
public final class Ascii {
  private static final String SPECIAL = "\\\"ßæÆœŒøØłŁđĐðÐþÞı‘’“”–—−×…";
  private static final List<String> SPELT =
      List.of("/ ' ss ae AE oe OE o O l L d D d D th Th i ' ' ' ' - - - x ...".split(" "));

  private Ascii() {}

  /** Drops accents and spells out ligatures; what has no likeness becomes a question mark. */
  public static String likeness(String text) {
    StringBuilder result = new StringBuilder();
    for (int character : Normalizer.normalize(text, Normalizer.Form.NFKD).codePoints().toArray()) {
      int special = SPECIAL.indexOf(character);
      if (special >= 0) {
        result.append(SPELT.get(special));
      } else if (Character.isWhitespace(character)) {
        result.append(' ');
      } else if (Character.getType(character) != Character.NON_SPACING_MARK) {
        result.append(character > ' ' && character <= '~' ? (char) character : '?');
      }
    }
    return result.toString();
  }
}
