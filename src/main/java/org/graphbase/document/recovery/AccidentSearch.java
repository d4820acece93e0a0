package org.graphbase.document.recovery;

import static org.graphbase.format.Checksum.PRIME;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.buffer.Lines;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.index.ParsedText;
import org.graphbase.format.Checksum;
import org.graphbase.format.Format;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;

/**
 * Finds, in one pass, every accident that would explain a stale checksum.
 *
 * <p>At each place there is the {@code sum} of the text before it, and the sum that would have to
 * stand there for the text after it to end on the stated checksum. The two differ by a {@code gap},
 * which doubles with each byte, and at the end is the stated checksum less the actual one. An edit
 * between two places explains the checksum if it leads from the first's sum to the second's sum
 * plus gap. Since the sum is linear, the character that does so can be solved for.
 */
final class AccidentSearch {
  /**
   * The most matches that are tried out. Chance gives about one in 3 MB, so more come from a
   * repetitive text, and prove nothing.
   */
  private static final int MAX_MATCHES = 1000;

  private final ParsedText parsed;
  private final List<Accident> found = new ArrayList<>();
  private long sum;
  private long gap;

  // The number of the line before the current one. The fields below hold the sum before it, and its
  // own sum and weight.
  private int lastLine = -2;
  private long lastBefore;
  private long lastOwn;
  private long lastWeight;

  private AccidentSearch(ParsedText parsed) {
    this.parsed = parsed;
  }

  /** The accidents in the lines from one up to another; none if there are too many to try. */
  static List<Accident> within(ParsedText parsed, int fromLine, int toLine) {
    Text text = parsed.text();
    int end = parsed.layout().sections().arcEnd();
    int from = Math.max(fromLine, parsed.firstSummedLine());
    int to = Math.min(toLine, end);
    AccidentSearch search = new AccidentSearch(parsed);
    search.sum = text.checksum(parsed.firstSummedLine(), from).value();
    search.gap = gapBefore(parsed, from);
    text.forEachLine(
        from,
        to,
        (line, number) -> {
          if (search.found.size() <= MAX_MATCHES) {
            search.searchLine(line, number);
          }
        });
    return search.found.size() > MAX_MATCHES ? List.of() : search.found;
  }

  /** The gap at the start of a line. */
  static long gapBefore(ParsedText parsed, int line) {
    long weight = parsed.text().checksum(line, parsed.layout().sections().arcEnd()).weight();
    return Math.floorMod(parsed.statedChecksum() - parsed.checksum(), PRIME)
        * Checksum.power(weight, PRIME - 2)
        % PRIME;
  }

  private void searchLine(Lines line, int number) {
    if (line.startsWith('*')) {
      // A star at a record's start hides it from the sum, so each first character is tried out.
      if (parsed.layout().sections().kindAt(number) != null) {
        for (String first : List.of("", "V", "0", "\"")) {
          found.add(
              new Accident(Accident.Kind.CHARACTER, new Edit(Span.inLine(number, 0, 1), first)));
        }
      }
      return;
    }
    tryBreakBeforeStar(line, number);
    long before = sum;
    long weight = 1;
    int previous = -1;
    for (int at = line.start, size; at <= line.end; at += size) {
      size = at == line.end ? 1 : Utf8.sizeAt(line.bytes, at, line.end);
      int code = at == line.end ? Checksum.NEWLINE_CODE : Checksum.code(line.bytes[at]);
      long start = sum;
      long inserted = reduced(gap - start + PRIME);
      // Every byte of a character outside ASCII has the same code.
      for (int left = size; left > 0; left--) {
        sum = reduced(reduced(2 * sum) + code);
        gap = reduced(2 * gap);
        weight = reduced(2 * weight);
      }
      long wanted = reduced(sum + gap);
      long replaced = reduced(wanted - reduced(2 * start) + PRIME);
      // In a run of one character, only the first place counts: the others give the same text.
      if (inserted <= Checksum.NEWLINE_CODE && inserted != previous) {
        note(line, number, at, at, inserted);
      }
      if (replaced <= Checksum.NEWLINE_CODE) {
        note(line, number, at, at + size, replaced);
      }
      if (wanted == start && code != previous) {
        note(line, number, at, at + size, -1);
      }
      // Swapping two bytes adds the second's code to the sum, and takes the first's away.
      if (at < line.end && (gap == code - previous || gap == PRIME + code - previous)) {
        noteSwap(line, number, at);
      }
      previous = code;
    }
    searchWholeLine(number, before, Math.floorMod(sum - before * weight, PRIME), weight);
  }

  /** A heading that has run into the record before it counts for the sum, and should not. */
  private void tryBreakBeforeStar(Lines line, int number) {
    for (String heading : List.of(Format.VERTICES, Format.ARCS)) {
      int star = line.end - heading.length();
      if (star > line.start && line.bytes[star] == '*' && line.text().endsWith(heading)) {
        note(line, number, star, star, Checksum.NEWLINE_CODE);
        note(line, number, star - 1, star, Checksum.NEWLINE_CODE);
      }
    }
  }

  private void noteSwap(Lines line, int number, int second) {
    if (second > line.start && line.bytes[second - 1] > 0 && line.bytes[second] > 0) {
      String swapped = "" + (char) line.bytes[second] + (char) line.bytes[second - 1];
      if (swapped.contains(",") || swapped.contains("\"")) {
        found.add(
            new Accident(
                Accident.Kind.SWAPPED_MARK,
                new Edit(
                    Span.inLine(number, line.column(second - 1), line.column(second + 1)),
                    swapped)));
      }
    }
  }

  private void searchWholeLine(int number, long before, long own, long weight) {
    long wanted = reduced(sum + gap);
    boolean follows = lastLine == number - 1;
    Text text = parsed.text();
    if (wanted == before && !(follows && own == lastOwn && weight == lastWeight)) {
      found.add(
          new Accident(
              Accident.Kind.EXTRA_LINES, new Edit(text.spanOfLines(number, number + 1), "")));
    }
    if (follows
        && Checksum.join(Checksum.join(lastBefore, own, weight), lastOwn, lastWeight) == wanted) {
      String swapped =
          text.slice(Span.lines(number, number + 1)) + text.slice(Span.lines(number - 1, number));
      found.add(
          new Accident(
              Accident.Kind.SWAPPED_LINES, new Edit(Span.lines(number - 1, number + 1), swapped)));
    }
    lastLine = number;
    lastBefore = before;
    lastOwn = own;
    lastWeight = weight;
  }

  /**
   * Records a candidate: some bytes, or the line's end, replaced by the character with a code, or
   * removed if the code is -1.
   */
  private void note(Lines line, int number, int from, int to, long code) {
    Position end =
        to > line.end ? new Position(number + 1, 0) : new Position(number, line.column(to));
    String character = code < 0 ? "" : String.valueOf(Checksum.character((int) code));
    found.add(
        new Accident(
            Accident.Kind.CHARACTER,
            new Edit(new Span(new Position(number, line.column(from)), end), character)));
  }

  /**
   * A number below twice the prime, modulo the prime. A branch here would often be mispredicted.
   */
  private static long reduced(long number) {
    long less = number - PRIME;
    return less + (PRIME & (less >> 63));
  }
}
