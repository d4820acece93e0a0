package org.graphbase.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** The large file as users have it. A single change lies nine tenths of the way down. */
enum Damage {
  RENAMED(text -> text.replaceFirst("\n\"1234\",", "\n\"renamed\",")),
  LENGTHENED(text -> inOneArc(text, arc -> arc + "1")),
  BAD_REFERENCE(text -> inOneArc(text, arc -> "V999999" + arc.substring(arc.indexOf(',')))),
  STRAY_CHARACTER(text -> inOneArc(text, arc -> arc.replaceFirst(",", "x,"))),
  BLANK_LINES(text -> text.stripTrailing().replace("\n", "\n\n") + "\n"),
  COMMAS(text -> text.replaceAll("(?m)^[^*].*$", "$0,"));

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  private final UnaryOperator<String> change;

  Damage(UnaryOperator<String> change) {
    this.change = change;
  }

  /** The damaged copy of a file, which is written beside it when it is first needed. */
  Path of(Path sound) throws IOException {
    Path copy = sound.resolveSibling(name().toLowerCase(Locale.ROOT) + "-" + sound.getFileName());
    return Files.exists(copy)
        ? copy
        : Files.writeString(copy, change.apply(Files.readString(sound)));
  }

  private static String inOneArc(String text, UnaryOperator<String> change) {
    int from = text.indexOf("\nV", text.length() / 10 * 9) + 1;
    int to = text.indexOf('\n', from);
    return text.substring(0, from) + change.apply(text.substring(from, to)) + text.substring(to);
  }
}
