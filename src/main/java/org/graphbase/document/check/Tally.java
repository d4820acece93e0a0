package org.graphbase.document.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.graphbase.text.Problem;
import org.graphbase.text.ProblemKind;
import org.graphbase.text.Severity;

/** Counts all problems, and keeps only the first errors and the first warnings and notes. */
final class Tally implements Sink {
  final List<Problem> kept = new ArrayList<>();
  int errors;
  int others;

  private final int limit;

  Tally(int limit) {
    this.limit = limit;
  }

  @Override
  public void add(ProblemKind kind, Supplier<Problem> problem) {
    if ((kind.severity() == Severity.ERROR ? errors++ : others++) < limit) {
      kept.add(problem.get());
    }
  }

  /** Whether this would keep any of the problems that another tally has counted. */
  boolean hasRoomForSomeOf(Tally other) {
    return (errors < limit && other.errors > 0) || (others < limit && other.others > 0);
  }

  /** Adds the problems of a chunk's tally, whose line numbers count from {@code firstLine}. */
  void addAll(Tally other, int firstLine) {
    int allErrors = errors + other.errors;
    int allOthers = others + other.others;
    if (hasRoomForSomeOf(other)) {
      for (Problem problem : other.kept) {
        add(problem.kind(), () -> problem.movedDown(firstLine));
      }
    }
    errors = allErrors;
    others = allOthers;
  }
}
