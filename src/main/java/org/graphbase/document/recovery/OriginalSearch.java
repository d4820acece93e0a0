package org.graphbase.document.recovery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.graphbase.document.check.CheckedText;
import org.graphbase.document.check.Report;
import org.graphbase.document.diagnostics.Fix;
import org.graphbase.document.diagnostics.RecordCount;
import org.graphbase.document.diagnostics.WrongChecksum;
import org.graphbase.document.edit.Difference;
import org.graphbase.document.edit.Mend;
import org.graphbase.document.index.Entry;
import org.graphbase.document.recovery.Recovery.Original;
import org.graphbase.document.recovery.Recovery.Step;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a way from a damaged text to one without errors that has the stated checksum. Each step
 * is a fix that the file's structure calls for, and the last may be a {@link Slip}.
 *
 * <p>A wrong text has that checksum once in 2^30 tries. So the search counts the texts that could
 * have passed all its other tests, and stops at 2^20 of them: a match by chance is then less likely
 * than one in a thousand.
 */
final class OriginalSearch {
  private static final long MAX_CHANCES = 1 << 20;

  /** A slip that ends a fault lies in one of its four lines: 80 places with 192 edits each. */
  private static final long CHANCES_AT_A_FAULT = 1 << 16;

  private static final int MAX_STEPS = 6;
  private static final int MAX_BRANCHES = 3;

  /** A file with more errors than this has not had a few accidents. */
  private static final int MAX_ERRORS = 24;

  private final List<Step> steps = new ArrayList<>();
  private List<Mend> candidates = List.of();
  private long chances;
  private int textsLeft;

  /** How many of the steps are more than safe fixes. */
  private int inferences;

  /** A slip that leaves no error, with the text that it gives. */
  private record Match(Slip slip, CheckedText text) {}

  Recovery from(CheckedText damaged) {
    textsLeft = damaged.text().isLarge() ? 8 : 40;
    Original original = search(damaged, true);
    return new Recovery(original, original == null ? candidates : List.of());
  }

  private @Nullable Original search(CheckedText text, boolean safe) {
    Report report = text.localReport();
    // The sum misses some edits, so an inference counts only if the result is sound as well.
    if (report.errors() == 0 && (inferences == 0 || signs(text).isEmpty())) {
      return new Original(text.text(), List.copyOf(steps), safe);
    } else if (steps.size() == MAX_STEPS || report.errors() > MAX_ERRORS || textsLeft-- <= 0) {
      return null;
    }
    // If the counts are right, one slip can end the first error only where that error is.
    Problem located =
        report.first(RecordCount.KIND) != null
            ? null
            : report.problems().stream()
                .filter(
                    problem -> text.mayFollowFromAccident(problem) && text.isAmongRecords(problem))
                .findFirst()
                .orElse(null);
    Original original = located == null ? null : bySlip(text, safe, linesAround(text, located));
    original = original != null ? original : byFix(text, safe);
    boolean affordable = steps.isEmpty() || !text.text().isLarge();
    return original == null && located == null && affordable
        ? bySlip(text, safe, text.text().all())
        : original;
  }

  private static Span linesAround(CheckedText text, Problem problem) {
    Entry entry = text.records().onLine(problem.line());
    Span span = entry == null ? problem.span() : entry.span();
    return Span.lines(span.start().line() - 1, span.end().line() + 1);
  }

  /** Tries the fixes of the first problem that has any which the checksum can confirm. */
  private @Nullable Original byFix(CheckedText text, boolean safe) {
    for (Problem problem : signs(text)) {
      List<Fix> fixes =
          text.fixesOf(problem).stream()
              .filter(fix -> fix.basis() != Fix.Basis.GUESS && !fix.wholeFile())
              .limit(MAX_BRANCHES)
              .toList();
      for (Fix fix : fixes) {
        Mend mend = fix.asMend();
        CheckedText next = text.edited(mend.edits());
        if (text.isSealed() && !next.isSealed()) {
          continue;
        }
        steps.add(new Step(mend, problem.kind()));
        inferences += fix.safe() ? 0 : 1;
        Original original = search(next, safe && text.isDamaged());
        inferences -= fix.safe() ? 0 : 1;
        steps.remove(steps.size() - 1);
        if (original != null) {
          return original;
        }
      }
      if (!fixes.isEmpty()) {
        break;
      }
    }
    return null;
  }

  private @Nullable Original bySlip(CheckedText text, boolean safe, Span lines) {
    List<Problem> signs = signs(text);
    // Where no fault shows, a swap or a mark could be anywhere: one in every two bytes at most.
    long cost = signs.isEmpty() && !text.isDamaged() ? text.text().size() / 2 : CHANCES_AT_A_FAULT;
    if (text.isSealed()
        || chances + cost > MAX_CHANCES
        || (cost > CHANCES_AT_A_FAULT && text.text().isLarge())) {
      return null;
    }
    chances += cost;
    List<Match> matches =
        matches(text, SlipSearch.within(text, lines.start().line(), lines.end().line() + 1));
    Match only = matches.size() == 1 ? matches.get(0) : null;
    if (only != null && signs(only.text).isEmpty() && only.slip.isCorroborated(text, only.text)) {
      Mend mend = only.slip.describe(text, only.text);
      List<Step> all = new ArrayList<>(steps);
      all.add(new Step(mend, signs.isEmpty() ? WrongChecksum.KIND : signs.get(0).kind()));
      return new Original(only.text.text(), all, safe && text.isDamaged() && !mend.discards());
    } else if (steps.isEmpty()) {
      candidates = matches.stream().map(match -> match.slip.describe(text, match.text)).toList();
    }
    return null;
  }

  /** The different texts that the slips give, as far as they are sound. */
  private static List<Match> matches(CheckedText damaged, List<Slip> slips) {
    List<Match> flawless = new ArrayList<>();
    List<Match> flawed = new ArrayList<>();
    for (Slip slip : slips) {
      CheckedText text = damaged.edited(List.of(slip.edit()));
      if (text.statedChecksum() >= 0 && text.localReport().errors() == 0) {
        List<Match> like = signs(text).isEmpty() ? flawless : flawed;
        if (like.stream()
            .noneMatch(other -> Difference.between(other.text.text(), text.text()).isEmpty())) {
          like.add(new Match(slip, text));
        }
      }
    }
    // The original may have had warnings of its own, hidden by an error. That makes no proof.
    boolean hidden = !damaged.localReport().restorable() && flawless.isEmpty();
    return hidden
        ? flawed.stream().filter(match -> match.slip.mendsMarks(damaged, match.text)).toList()
        : flawless;
  }

  /** The problems by which an accident may show, errors first. */
  private static List<Problem> signs(CheckedText text) {
    return text.graphReport().problems().stream()
        .filter(text::mayFollowFromAccident)
        .sorted(Comparator.comparing(Problem::severity))
        .toList();
  }
}
