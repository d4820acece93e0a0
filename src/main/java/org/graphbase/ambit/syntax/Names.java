package org.graphbase.ambit.syntax;

import java.util.Collection;
import java.util.List;
import org.graphbase.support.internal.Words;

/** Writes names as a program would. */
public final class Names {
  /** A regular expression for a character of a name that needs no quotes. */
  public static final String LETTER = "[\\p{L}\\p{M}\\p{N}_]";

  private static final int MAX_LISTED = 12;

  private Names() {}

  /**
   * Whether a character may stand in a name without quotes. One that this Java does not know yet
   * may, so that a program does not depend on the version of Unicode.
   */
  static boolean isLetter(int character) {
    return switch (Character.getType(character)) {
      case Character.NON_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.DECIMAL_DIGIT_NUMBER,
          Character.LETTER_NUMBER,
          Character.OTHER_NUMBER,
          Character.UNASSIGNED ->
          true;
      default -> character == '_' || Character.isLetter(character);
    };
  }

  /** The name, in quotes if it needs them. */
  public static String written(String name) {
    boolean plain = !name.isEmpty();
    for (int at = 0; plain && at < name.length(); at = name.offsetByCodePoints(at, 1)) {
      plain = Character.isDefined(name.codePointAt(at)) && isLetter(name.codePointAt(at));
    }
    return plain ? name : '"' + name + '"';
  }

  /** The name as it is written, made safe and short enough for a message. */
  public static String shown(String name) {
    return Words.shown(written(name));
  }

  /** Lists names as "a", "a or b", "a, b or c". Of many names, only the first few are listed. */
  public static String listed(Collection<String> names, String conjunction) {
    List<String> first = names.stream().limit(MAX_LISTED).map(Names::shown).toList();
    int last = first.size() - 1;
    if (names.size() > first.size()) {
      return String.join(", ", first) + " " + conjunction + " others";
    }
    return last <= 0
        ? String.join("", first)
        : String.join(", ", first.subList(0, last)) + " " + conjunction + " " + first.get(last);
  }
}
