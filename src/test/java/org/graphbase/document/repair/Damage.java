package org.graphbase.document.repair;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.graphbase.format.Format;
import org.graphbase.graph.UtilTypes;

/** One accident to any part of a file, the lines that begin with a star included. */
enum Damage {
  SLIP_IN_A_RECORD(
      (text, random) ->
          slip(
              text,
              text.indexOf('\n') + random.nextInt(text.lastIndexOf("* Ch") - text.indexOf('\n')),
              random)),
  SLIP_IN_UTIL_TYPES(
      (text, random) ->
          slip(text, Format.HEADER_START.length() + random.nextInt(UtilTypes.LENGTH), random)),
  SLIP_IN_A_STAR_LINE(
      (text, random) -> {
        int start = starLine(text, random);
        return slip(text, start + random.nextInt(text.indexOf('\n', start) + 1 - start), random);
      }),
  LOST_LINE((text, random) -> repeated(text, anyLine(text, random), 1, 0)),
  DOUBLED_LINE((text, random) -> repeated(text, anyLine(text, random), 1, 2)),
  LOST_LINES((text, random) -> repeated(text, anyLine(text, random), 2 + random.nextInt(5), 0)),
  DOUBLED_LINES((text, random) -> repeated(text, anyLine(text, random), 2 + random.nextInt(5), 2)),
  CUT(
      (text, random) -> {
        int from = random.nextInt(text.length());
        return text.substring(0, from) + text.substring(pieceEnd(text, from, random));
      }),
  CUT_OFF(
      (text, random) ->
          text.substring(
              0,
              random.nextBoolean()
                  ? random.nextInt(text.length())
                  : text.length() - random.nextInt(40))),
  PASTED_PIECE(
      (text, random) -> {
        int from = random.nextInt(text.length());
        return inserted(
            text,
            random.nextInt(text.length()),
            text.substring(from, pieceEnd(text, from, random)));
      }),
  PASTED_LINE(
      (text, random) -> {
        int from = anyLine(text, random);
        int to = text.indexOf('\n', from) + 1;
        return inserted(
            text,
            random.nextBoolean() ? to : anyLine(text, random),
            text.substring(from + random.nextInt(2), to));
      }),
  INDENTED(
      (text, random) -> {
        String indent = List.of(" ", "  ", "    ", "\t").get(random.nextInt(4));
        return inSomeLines(text, random, lines -> lines.replaceAll("(?m)^(?=.)", indent));
      }),
  DOUBLE_SPACED(
      (text, random) -> {
        String end = List.of("\n\n", "\n\n", "\r\r\n", "\n \n", "\n\n\n").get(random.nextInt(5));
        return inSomeLines(text, random, lines -> lines.replace("\n", end));
      });

  private static final String KEYS = "0123456789VAZISXvaix,,\"\"  -*#\\\n";

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  private final BiFunction<String, Random, String> strike;

  Damage(BiFunction<String, Random, String> strike) {
    this.strike = strike;
  }

  String strike(String text, Random random) {
    String damaged = strike.apply(text, random);
    return damaged.equals(text) ? strike(text, random) : damaged;
  }

  /** A character is typed over another, added or lost, or two change places. */
  private static String slip(String text, int at, Random random) {
    String key = String.valueOf(KEYS.charAt(random.nextInt(KEYS.length())));
    String before = text.substring(0, at);
    return switch (random.nextInt(at + 1 < text.length() ? 7 : 6)) {
      case 0, 1 -> before + key + text.substring(at + 1);
      case 2, 3 -> before + key + text.substring(at);
      case 4, 5 -> before + text.substring(at + 1);
      default -> before + text.charAt(at + 1) + text.charAt(at) + text.substring(at + 2);
    };
  }

  private static int starLine(String text, Random random) {
    String start =
        List.of(Format.HEADER_START, "* Vertices\n", "* Arcs\n", "* Checksum ")
            .get(random.nextInt(4));
    return text.indexOf(start);
  }

  /** The start of a line, which is a star line more often than by chance. */
  private static int anyLine(String text, Random random) {
    return random.nextInt(5) == 0
        ? starLine(text, random)
        : text.lastIndexOf('\n', random.nextInt(text.length() - 1)) + 1;
  }

  private static int pieceEnd(String text, int from, Random random) {
    return Math.min(text.length(), from + 2 + random.nextInt(random.nextBoolean() ? 8 : 60));
  }

  private static String repeated(String text, int from, int lines, int times) {
    int to = from;
    for (int line = 0; line < lines && to < text.length(); line++) {
      to = text.indexOf('\n', to) + 1;
    }
    return text.substring(0, from) + text.substring(from, to).repeat(times) + text.substring(to);
  }

  private static String inserted(String text, int at, String piece) {
    return text.substring(0, at) + piece + text.substring(at);
  }

  /** Changes all lines, or a run of them. */
  private static String inSomeLines(String text, Random random, UnaryOperator<String> change) {
    if (random.nextBoolean()) {
      return change.apply(text);
    }
    int one = anyLine(text, random);
    int other = anyLine(text, random);
    int from = Math.min(one, other);
    int to = text.indexOf('\n', Math.max(one, other)) + 1;
    return text.substring(0, from) + change.apply(text.substring(from, to)) + text.substring(to);
  }
}
