package org.graphbase.document.syntax;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.buffer.Chunk;
import org.graphbase.document.buffer.ChunkMemo;
import org.graphbase.document.buffer.Lines;
import org.graphbase.format.Format;
import org.graphbase.support.internal.EditDistance;
import org.graphbase.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * A line that is, or was surely meant to be, one of those that divide a file.
 *
 * @param exact whether the C library would take it for that
 */
public record Marker(Role role, int line, boolean exact) {
  private static final int MAX_LOOKED_AT = 200;
  private static final List<Role> DIVIDERS = List.of(Role.VERTICES, Role.ARCS, Role.CHECKSUM);
  private static final ChunkMemo<Marker[]> IN_CHUNK = new ChunkMemo<>(Marker[].class);

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  public enum Role {
    VERTICES("vertices", "vertex", "vertexes", "nodes"),
    ARCS("arcs", "edges"),
    CHECKSUM("checksum"),
    /** One of the lines that Git puts round the two sides of a merge conflict. */
    CONFLICT("");

    private final String word;
    private final List<String> synonyms;

    Role(String word, String... synonyms) {
      this.word = word;
      this.synonyms = List.of(synonyms);
    }

    /** Whether a line's letters are this word with an accident or two, and nothing more. */
    public boolean isSpeltAs(String letters) {
      return synonyms.contains(letters)
          || (letters.length() >= 3 && word.startsWith(letters))
          || EditDistance.between(letters, word, 3)
              <= (this == ARCS && letters.length() != 4 ? 1 : 2);
    }
  }

  /** The markers of a chunk, with lines counted from its first. */
  static Marker[] in(Chunk chunk) {
    Marker[] known = IN_CHUNK.get(chunk);
    if (known != null) {
      return known;
    }
    List<Marker> markers = new ArrayList<>();
    Lines line = new Lines(chunk.bytes);
    for (int number : chunk.unusualLines) {
      Marker marker = line.advanceTo(number) ? of(line) : null;
      if (marker != null) {
        markers.add(marker);
      }
    }
    return IN_CHUNK.set(chunk, markers.toArray(new Marker[0]));
  }

  private static @Nullable Marker of(Lines line) {
    boolean starred = line.startsWith('*');
    String text =
        Utf8.decode(line.bytes, line.start, Math.min(line.end, line.start + MAX_LOOKED_AT));
    if (text.equals(Format.VERTICES) || text.equals(Format.ARCS)) {
      return new Marker(text.equals(Format.ARCS) ? Role.ARCS : Role.VERTICES, line.number, true);
    } else if (isConflictMarker(text)) {
      return new Marker(Role.CONFLICT, line.number, true);
    } else if (!starred && (text.contains(",") || text.contains("\""))) {
      return null;
    }
    String letters = letters(text);
    for (Role role : DIVIDERS) {
      if (role.isSpeltAs(letters) || (starred && letters.startsWith(role.word))) {
        boolean exact =
            role == Role.CHECKSUM && hasDigit(line) && ChecksumLine.parse(0, line.text()) != null;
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

  /**
   * Whether a line has a digit. One that has none is no checksum line, and need not go to the
   * parser, which is slow to reject it.
   */
  private static boolean hasDigit(Lines line) {
    int at = line.start;
    while (at < line.end && (line.bytes[at] < '0' || line.bytes[at] > '9')) {
      at++;
    }
    return at < line.end;
  }

  private static boolean isConflictMarker(String line) {
    return line.equals("=======")
        || (line + " ").startsWith("<<<<<<< ")
        || (line + " ").startsWith(">>>>>>> ");
  }
}
