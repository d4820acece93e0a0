package org.graphbase.document.recovery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.document.buffer.Lines;
import org.graphbase.document.index.ParsedText;
import org.graphbase.format.Checksum;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Span;

/**
 * Finds the stretches of text whose removal would explain a stale checksum, as after a paste. In
 * the terms of {@link AccidentSearch}, the sum at such a stretch's start is the sum plus the gap at
 * its end.
 */
final class InsertionSearch {
  /** A place between two bytes, with the number of such places before it. */
  private record Place(Position position, int index) {}

  private final boolean wholeLines;
  private final Map<Long, Place> placeBySum = new HashMap<>();
  private final List<Accident> found = new ArrayList<>();
  private long sum;
  private long gap;
  private int places;
  private boolean matchedLast;

  private InsertionSearch(ParsedText parsed, int from, boolean wholeLines) {
    this.wholeLines = wholeLines;
    sum = parsed.text().checksum(parsed.firstSummedLine(), from).value();
    gap = AccidentSearch.gapBefore(parsed, from);
  }

  /**
   * The stretches of two or more characters whose removal restores the checksum; with {@code
   * wholeLines}, only stretches of whole lines.
   */
  static List<Accident> within(ParsedText parsed, Span lines, boolean wholeLines) {
    int from = Math.max(lines.start().line(), parsed.firstSummedLine());
    int to = Math.min(lines.end().line() + 1, parsed.layout().sections().arcEnd());
    InsertionSearch search = new InsertionSearch(parsed, from, wholeLines);
    parsed.text().forEachLine(from, to, search::searchLine);
    search.visit(new Position(to, 0));
    // White space alone has safe fixes.
    return search.found.stream()
        .filter(accident -> !parsed.text().slice(accident.edit().span()).isBlank())
        .toList();
  }

  private void searchLine(Lines line, int number) {
    if (line.startsWith('*')) {
      visit(new Position(number, 0));
      return;
    }
    for (int at = line.start; at <= line.end; at++) {
      if (at == line.start || !wholeLines) {
        visit(new Position(number, line.column(at)));
      }
      int code = at == line.end ? Checksum.NEWLINE_CODE : Checksum.code(line.bytes[at]);
      sum = (2 * sum + code) % Checksum.PRIME;
      gap = 2 * gap % Checksum.PRIME;
    }
  }

  private void visit(Position position) {
    Place start = placeBySum.get((sum + gap) % Checksum.PRIME);
    boolean matches = start != null && places - start.index > 1;
    // Where the text repeats itself, the matches that follow one another all leave the same text.
    if (start != null && matches && !matchedLast) {
      found.add(
          new Accident(
              wholeLines ? Accident.Kind.EXTRA_LINES : Accident.Kind.EXTRA_TEXT,
              new Edit(new Span(start.position, position), "")));
    }
    matchedLast = matches;
    placeBySum.put(sum, new Place(position, places++));
  }
}
