package org.graphbase.document.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.DiagnosticKind;
import org.graphbase.document.diagnostics.Fix;
import org.graphbase.document.diagnostics.WrongChecksum;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** One round of safe fixes: those that do not touch one another, or else one for the whole file. */
final class SafeFixes {
  /** Bounds the memory of a round; the next one takes up the rest. */
  private static final int MAX_PER_ROUND = 20_000;

  private record TriedFix(AppliedFix change, List<Edit> edits) {
    Span span() {
      return edits.get(0).span();
    }
  }

  private final Document document;
  private final Predicate<Problem> wanted;
  private final boolean assuming;
  private final List<TriedFix> steps = new ArrayList<>();
  private @Nullable Problem wholeFileProblem;
  private @Nullable Fix wholeFileFix;

  private SafeFixes(Document document, Predicate<Problem> wanted, boolean assuming) {
    this.assuming = assuming;
    this.document = document;
    this.wanted = wanted;
  }

  /** The edits of a round, for the problems that are wanted. The checksum is never among them. */
  static List<Edit> round(
      Document document,
      Predicate<Problem> wanted,
      boolean assuming,
      Consumer<AppliedFix> listener) {
    SafeFixes round = new SafeFixes(document, wanted, assuming);
    document.forEachProblem(round::consider, round::hasEnough);
    return round.choose(listener);
  }

  private boolean hasEnough() {
    return steps.size() == MAX_PER_ROUND || wholeFileFix != null;
  }

  private void consider(Problem problem) {
    if (problem.kind() == WrongChecksum.KIND || hasEnough() || !wanted.test(problem)) {
      return;
    }
    Fix fix = DiagnosticKind.safeFixOf(document, problem, assuming);
    if (fix != null && fix.wholeFile()) {
      wholeFileProblem = problem;
      wholeFileFix = fix;
    } else if (fix != null) {
      steps.add(new TriedFix(AppliedFix.of(problem, fix.title()), fix.edits().get()));
    }
  }

  private List<Edit> choose(Consumer<AppliedFix> listener) {
    List<Edit> edits = new ArrayList<>();
    steps.sort((one, other) -> one.span().compareStarts(other.span()));
    Position reached = new Position(0, 0);
    for (TriedFix step : steps) {
      if (step.span().start().compareTo(reached) >= 0) {
        listener.accept(step.change());
        edits.addAll(step.edits());
        reached = step.span().end();
      }
    }
    if (edits.isEmpty() && wholeFileFix != null && wholeFileProblem != null) {
      edits.addAll(wholeFileFix.edits().get());
      if (!edits.isEmpty()) {
        listener.accept(AppliedFix.of(wholeFileProblem, wholeFileFix.title()));
      }
    }
    return edits;
  }
}
