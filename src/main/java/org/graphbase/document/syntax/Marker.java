package org.graphbase.document.syntax;

import java.util.List;
import org.graphbase.document.buffer.Lines;
import org.graphbase.format.Format;
import org.graphbase.support.EditDistance;
import org.graphbase.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * A line that is, or was surely meant to be, one of those that divide a file.
 *
 * @param exact whether the C library would take it for that
 */
public record Marker(Role role, int line, boolean exact) {
  private static final int MAX_LOOKED_AT = 200;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  public enum Role {
    VERTICES("vertices", "vertex", "vertexes", "nodes"),
    ARCS("arcs", "edges"),
    CHECKSUM("checksum");

    private final String word;
    private final List<String> synonyms;

    Role(String word, String... synonyms) {
      this.word = word;
      this.synonyms = List.of(synonyms);
    }

    /** Whether a line's letters are this word with a slip or two, and nothing more. */
    public boolean isSpeltAs(String letters) {
      return synonyms.contains(letters)
          || (letters.length() >= 3 && word.startsWith(letters))
          || EditDistance.between(letters, word, 3)
              <= (this == ARCS && letters.length() != 4 ? 1 : 2);
    }
  }

  /** The marker on a line that does not continue a string, if there is one. */
  public static @Nullable Marker of(Lines line) {
    boolean starred = line.startsWith('*');
    if (line.isBlank() || line.startsWith('"') || (!starred && looksLikeData(line))) {
      return null;
    }
    String text =
        Utf8.decode(line.bytes, line.start, Math.min(line.end, line.start + MAX_LOOKED_AT));
    String letters = letters(text);
    for (Role role : Role.values()) {
      if (role.isSpeltAs(letters) || (starred && letters.startsWith(role.word))) {
        boolean exact =
            switch (role) {
              case VERTICES -> text.equals(Format.VERTICES);
              case ARCS -> text.equals(Format.ARCS);
              case CHECKSUM -> hasDigit(line) && ChecksumLine.parse(0, line.text()) != null;
            };
        return new Marker(role, line.number, exact);
      }
    }
    return null;
  }

  Marker movedDown(int lines) {
    return new Marker(role, line + lines, exact);
  }

  /** The ASCII letters of a text, in lower case. */
  public static String letters(String text) {
    StringBuilder letters = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      int lower = text.charAt(at) | 0x20;
      if (lower >= 'a' && lower <= 'z') {
        letters.append((char) lower);
      }
    }
    return letters.toString();
  }

  /** Spares the grammar the lines that it would reject, which is slow. */
  private static boolean hasDigit(Lines line) {
    int at = line.start;
    while (at < line.end && (line.bytes[at] < '0' || line.bytes[at] > '9')) {
      at++;
    }
    return at < line.end;
  }

  private static boolean looksLikeData(Lines line) {
    for (int at = line.start; at < line.end; at++) {
      if (line.bytes[at] == ',' || line.bytes[at] == '"') {
        return true;
      }
    }
    return false;
  }
}
