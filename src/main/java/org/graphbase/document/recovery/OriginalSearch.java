package org.graphbase.document.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.check.CheckedText;
import org.graphbase.document.check.Report;
import org.graphbase.document.diagnostics.BadReference;
import org.graphbase.document.diagnostics.BadUtilTypes;
import org.graphbase.document.diagnostics.Fix;
import org.graphbase.document.diagnostics.Paste;
import org.graphbase.document.diagnostics.RecordCount;
import org.graphbase.document.diagnostics.WrongChecksum;
import org.graphbase.document.edit.AccidentFix;
import org.graphbase.document.edit.Difference;
import org.graphbase.document.index.Entry;
import org.graphbase.document.recovery.Recovery.Original;
import org.graphbase.document.recovery.Recovery.TriedFix;
import org.graphbase.text.Problem;
import org.graphbase.text.ProblemKind;
import org.graphbase.text.Span;

/**
 * Looks for the ways from a damaged text to one without errors that has the stated checksum. Each
 * step is a fix that the file's structure calls for, and the last may be an {@link Accident}. The
 * original is proved if all ways lead to the same text.
 *
 * <p>A wrong text has that checksum once in 2^30 tries. So the search counts the texts that could
 * have passed all its other tests, and stops at 2^20 of them: a match by chance is then less likely
 * than one in a thousand.
 */
final class OriginalSearch {
  private static final long MAX_CHANCES = 1 << 20;

  /**
   * The number of texts tried at one fault: an accident lies in one of four lines, which have 80
   * places with 192 edits each.
   */
  private static final long CHANCES_AT_A_FAULT = 1 << 16;

  /**
   * The largest file in which any stretch of text is tried for removal. At this size, about two
   * stretches match by chance.
   */
  private static final int MAX_BYTES_FOR_PIECES = 1 << 16;

  private static final int MAX_STEPS = 6;
  private static final int MAX_BRANCHES = 3;

  /**
   * A file with more errors is not searched. One accident, even in the longest string, makes fewer.
   */
  private static final int MAX_ERRORS = 200;

  /**
   * The steps so far.
   *
   * @param safe see {@link Original#safe}
   * @param inferred see {@link Original#inferred}
   * @param blind whether an inference touched a string with a line that begins with a star, and so
   *     is not summed
   */
  private record Way(List<TriedFix> steps, boolean safe, boolean inferred, boolean blind) {
    Way then(CheckedText from, CheckedText to, TriedFix step, boolean inference) {
      List<TriedFix> longer = new ArrayList<>(steps);
      longer.add(step);
      return new Way(
          longer,
          safe && (from.isDamaged() || from.isSealed()) && !step.accidentFix().discards(),
          inferred || inference,
          blind || (inference && isNearUnsummed(to, step.accidentFix().line())));
    }

    private static boolean isNearUnsummed(CheckedText text, int line) {
      return IntStream.of(line - 1, line)
          .mapToObj(text.records()::onLine)
          .anyMatch(
              entry ->
                  entry != null
                      && text.text()
                              .firstLine(
                                  entry.span().start().line(),
                                  entry.span().end().line() + 1,
                                  each -> each.startsWith('*'))
                          >= 0);
    }
  }

  /** An accident whose undoing leaves no error, with the text that results. */
  private record Match(Accident accident, CheckedText text) {}

  private final CheckedText damaged;
  private final List<Original> originals = new ArrayList<>();
  private List<AccidentFix> candidates = List.of();
  private long chances;
  private int textsLeft;

  /**
   * Whether one fix has made a large file a flawless undirected graph. That structure allows hardly
   * any other explanation, so only the other single fixes are still tried, which takes no pass over
   * the file.
   */
  private boolean explained;

  /** Prepares a search that looks at no more than {@code texts} texts with errors. */
  OriginalSearch(CheckedText damaged, int texts) {
    this.damaged = damaged;
    textsLeft = texts;
  }

  Recovery run() {
    search(damaged, new Way(List.of(), true, false, false));
    // A search that was cut short may have missed a rival.
    Original only = originals.size() == 1 && textsLeft >= 0 ? originals.get(0) : null;
    if (only == null && candidates.isEmpty()) {
      candidates =
          originals.stream()
              .filter(rival -> rival.steps().size() == 1)
              .map(rival -> rival.steps().get(0).accidentFix())
              .toList();
    }

    return new Recovery(only, only != null && only.safe() ? List.of() : candidates);
  }

  /**
   * Searches on from a text that some fixes have led to, and returns whether it reached an
   * original.
   */
  private boolean search(CheckedText text, Way way) {
    Report report = text.localReport();
    // The sum misses some edits, so an inference counts only if the result is sound as well.
    if (report.errors() == 0 && (!way.inferred || signs(text).isEmpty())) {
      return reached(text, way);
    }
    Fix paste = way.steps.isEmpty() ? text.paste().map(Paste::fix).orElse(null) : null;
    Problem first = report.firstObstacle();
    Problem checksumLine = report.first(WrongChecksum.KIND);
    if (paste != null && paste.safe() && first != null) {
      return follow(text, way, paste, first);
    } else if (first == null && checksumLine != null && text.isSealed()) {
      return follow(text, way, text.fixesOf(checksumLine).get(0), checksumLine);
    } else if (way.steps.size() >= MAX_STEPS || report.errors() > MAX_ERRORS || --textsLeft < 0) {
      return false;
    }
    // If the counts are right, an accident that ends the first error is most likely where that is.
    Problem located =
        report.first(RecordCount.KIND) != null
            ? null
            : report.problems().stream()
                .filter(
                    problem -> text.mayFollowFromAccident(problem) && text.isAmongRecords(problem))
                .findFirst()
                .orElse(null);
    boolean large = text.text().isLarge();
    boolean everywhere =
        way.steps.isEmpty() ? located == null || !large : located == null && !large;
    return (located != null && byAccident(text, way, linesAround(text, located)))
        || (report.errors() <= 4 * MAX_STEPS && byFix(text, way))
        || (everywhere && !explained && byAccident(text, way, text.text().all()));
  }

  /** Applies a safe fix that has no rival, and searches on from the result. */
  private boolean follow(CheckedText text, Way way, Fix fix, Problem problem) {
    AccidentFix accidentFix = fix.asAccidentFix();
    CheckedText next = text.edited(accidentFix.edits());
    return search(next, way.then(text, next, new TriedFix(accidentFix, problem.kind()), false));
  }

  /**
   * A candidate whose edits lead from the damaged text to the given one, and whose title is that of
   * the last fix.
   */
  private AccidentFix candidate(CheckedText text, AccidentFix last) {
    return new AccidentFix(
        last.action(),
        last.line(),
        Difference.between(damaged.text(), text.text()),
        last.discards());
  }

  private boolean reached(CheckedText text, Way way) {
    if (way.blind) {
      candidates =
          candidates.isEmpty()
              ? List.of(candidate(text, way.steps.get(way.steps.size() - 1).accidentFix()))
              : candidates;
      return false;
    } else if (originals.stream().noneMatch(other -> isSame(other.text(), text))) {
      originals.add(new Original(text.text(), way.steps, way.safe, way.inferred));
    }
    return true;
  }

  private static Span linesAround(CheckedText text, Problem problem) {
    Entry entry = text.records().onLine(problem.line());
    Span span = entry == null ? problem.span() : entry.span();
    return Span.lines(span.start().line() - 1, span.end().line() + 1);
  }

  /** Tries each fix of the first problem that has any which the checksum can confirm. */
  private boolean byFix(CheckedText text, Way way) {
    for (Problem problem : signs(text)) {
      List<Fix> fixes =
          text.fixesOf(problem).stream()
              .filter(fix -> fix.basis().isConfirmable() && !fix.wholeFile())
              .limit(MAX_BRANCHES)
              .toList();
      boolean reached = false;
      for (Fix fix : fixes) {
        AccidentFix accidentFix = fix.asAccidentFix();
        CheckedText next = text.edited(accidentFix.edits());
        if (next.isSealed() || !(text.isSealed() || explained)) {
          reached |=
              search(
                  next,
                  way.then(text, next, new TriedFix(accidentFix, problem.kind()), !fix.safe()));
          explained |=
              way.steps.isEmpty() && next.text().isLarge() && isFlawlessAndUndirected(next);
        }
      }
      // Until the letters are settled, nothing can be inferred from the records.
      if (!fixes.isEmpty() || problem.kind() == BadUtilTypes.KIND) {
        return reached;
      }
    }
    return false;
  }

  private boolean byAccident(CheckedText text, Way way, Span lines) {
    List<Problem> signs = signs(text);
    boolean faultShows = !signs.isEmpty() || text.isDamaged();
    // Where no fault shows, a swap or a mark could be anywhere: one in every two bytes at most.
    long cost = faultShows ? CHANCES_AT_A_FAULT : text.text().size() / 2;

    if (text.isSealed() || chances + cost > MAX_CHANCES || (!faultShows && text.text().isLarge())) {
      return false;
    }
    chances += cost;
    List<Match> matches = matches(text, accidents(text, lines));
    if (matches.isEmpty()) {
      matches = insertions(text, lines);
    }
    Match only = matches.size() == 1 ? matches.get(0) : null;
    if (only != null
        && signs(only.text).isEmpty()
        && only.accident.isCorroborated(text, only.text)) {
      ProblemKind sign = signs.isEmpty() ? WrongChecksum.KIND : signs.get(0).kind();
      return reached(
          only.text,
          way.then(
              text, only.text, new TriedFix(only.accident.describe(text, only.text), sign), true));
    } else if (way.steps.isEmpty() && !matches.isEmpty()) {
      candidates =
          matches.stream().map(match -> match.accident.describe(text, match.text)).toList();
    } else if (!way.inferred && candidates.isEmpty()) {
      // A safe fix may have uncovered the rest of the same accident.
      candidates =
          matches.stream()
              .filter(
                  match ->
                      way.steps.stream()
                          .anyMatch(
                              step ->
                                  Math.abs(step.accidentFix().line() - match.accident.line()) <= 1))
              .map(match -> candidate(match.text, match.accident.describe(text, match.text)))
              .toList();
    }
    return false;
  }

  /**
   * The stretches of pasted text that would explain the damage. They are too many to try
   * everywhere, so they are looked for around a fault, and in a whole file only if it has records
   * too many.
   */
  private static List<Match> insertions(CheckedText text, Span lines) {
    boolean everywhere = lines.equals(text.text().all());
    if (everywhere
        ? text.text().isLarge() || text.localReport().first(RecordCount.KIND) == null
        : !text.isDamaged()) {
      return List.of();
    }
    List<Match> found = matches(text, InsertionSearch.within(text, lines, everywhere));
    return found.isEmpty() && everywhere && text.text().size() <= MAX_BYTES_FOR_PIECES
        ? matches(text, InsertionSearch.within(text, lines, false))
        : found;
  }

  /**
   * The accidents in some lines that are worth trying. If the counts are right, an accident must
   * leave them so, and can then fix a reference that is out of range only by touching its record.
   */
  private static List<Accident> accidents(CheckedText text, Span lines) {
    int first = lines.start().line();
    int last = lines.end().line();
    if (text.localReport().first(RecordCount.KIND) == null) {
      for (Problem problem : text.localReport().problems()) {
        if (problem.kind() instanceof BadReference) {
          Span around = linesAround(text, problem);
          first = Math.max(first, around.start().line());
          last = Math.min(last, around.end().line());
        }
      }
    }
    return first > last ? List.of() : AccidentSearch.within(text, first, last + 1);
  }

  /**
   * Undoes each accident, and keeps the distinct results that have the right checksum and no error.
   */
  private static List<Match> matches(CheckedText damaged, List<Accident> accidents) {
    List<Match> flawless = new ArrayList<>();
    List<Match> flawed = new ArrayList<>();
    for (Accident accident : accidents) {
      CheckedText text = damaged.edited(List.of(accident.edit()));
      if (text.isSealed() && text.localReport().errors() == 0) {
        List<Match> like = signs(text).isEmpty() ? flawless : flawed;
        if (like.stream().noneMatch(other -> isSame(other.text.text(), text))) {
          like.add(new Match(accident, text));
        }
      }
    }
    // The original may have had warnings of its own, hidden by an error. That makes no proof.
    boolean hidden = !damaged.localReport().restorable() && flawless.isEmpty();
    return hidden
        ? flawed.stream().filter(match -> match.accident.fixesMarks(damaged, match.text)).toList()
        : flawless;
  }

  private static boolean isFlawlessAndUndirected(CheckedText text) {
    return text.isSound() && signs(text).isEmpty() && text.edgeLayout().agreeing();
  }

  private static boolean isSame(Text one, CheckedText other) {
    return Difference.between(one, other.text()).isEmpty();
  }

  /** The problems that an accident may have caused, errors first. */
  private static List<Problem> signs(CheckedText text) {
    return text.graphReport().problems().stream()
        .filter(text::mayFollowFromAccident)
        .sorted((one, other) -> one.severity().compareTo(other.severity()))
        .toList();
  }
}
