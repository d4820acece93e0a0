package org.graphbase.document.fix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.Code;
import org.graphbase.document.diagnostics.Report;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** Applies every safe fix, round after round, and then the checksum if no other error is left. */
public final class Repair {
  /** Bounds the memory of a round; the next one takes up the rest. */
  private static final int MAX_PER_ROUND = 50_000;

  /** One fix that was applied. Its line is that in the text as earlier rounds had left it. */
  public record Change(Problem problem, String title) {}

  private record Step(Change change, List<Edit> edits) {
    Span span() {
      return edits.get(0).span();
    }
  }

  private final Document document;
  private final List<Step> steps = new ArrayList<>();
  private @Nullable Problem wholeFileProblem;
  private @Nullable Fix wholeFileFix;

  private Repair(Document document) {
    this.document = document;
  }

  /** The repaired document, which is the given one itself if there was nothing to do. */
  public static Document of(Document broken, Consumer<Change> listener) {
    Document document = broken;
    for (Document next = round(document, listener); next != null; next = round(next, listener)) {
      document = next;
    }
    Report report = document.localReport();
    for (Problem problem : report.problems()) {
      if (problem.kind() == Code.CHECKSUM && report.restorable()) {
        Fix fix = Fixes.of(document, problem).get(0);
        listener.accept(new Change(problem, fix.title()));
        // A checksum line brings some fixes within reach, such as those that move text below it.
        return of(document.edited(fix.edits().get()), listener);
      }
    }
    return document;
  }

  private static @Nullable Document round(Document document, Consumer<Change> listener) {
    Repair repair = new Repair(document);
    document.forEachProblem(repair::consider, repair::hasEnough);
    List<Edit> edits = repair.choose(listener);
    return edits.isEmpty() ? null : document.edited(edits);
  }

  private boolean hasEnough() {
    return steps.size() == MAX_PER_ROUND || wholeFileFix != null;
  }

  private void consider(Problem problem) {
    if (problem.kind() == Code.CHECKSUM || hasEnough()) {
      return;
    }
    Fix fix = Fixes.safe(document, problem);
    if (fix == null) {
      return;
    } else if (fix.wholeFile()) {
      wholeFileProblem = problem;
      wholeFileFix = fix;
    } else {
      steps.add(new Step(new Change(problem, fix.title()), fix.edits().get()));
    }
  }

  /** The small fixes that do not touch one another; or, when there are none, one large one. */
  private List<Edit> choose(Consumer<Change> listener) {
    List<Edit> edits = new ArrayList<>();
    steps.sort(Comparator.comparing(step -> step.span().start()));
    Position reached = new Position(0, 0);
    for (Step step : steps) {
      if (step.span().start().compareTo(reached) >= 0) {
        listener.accept(step.change());
        edits.addAll(step.edits());
        reached = step.span().end();
      }
    }
    if (edits.isEmpty() && wholeFileFix != null && wholeFileProblem != null) {
      edits.addAll(wholeFileFix.edits().get());
      if (!edits.isEmpty()) {
        listener.accept(new Change(wholeFileProblem, wholeFileFix.title()));
      }
    }
    return edits;
  }
}
