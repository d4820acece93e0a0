package org.graphbase.ambit.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Problem;
import org.graphbase.text.ProblemKind;
import org.graphbase.text.Span;

/** Collects problems. One that is found twice, as in the middle of a path, counts once. */
public final class Problems {
  private final Set<Problem> found = new LinkedHashSet<>();

  public void add(ProblemKind code, Span span, String message) {
    add(new Problem(code, span, message));
  }

  public void add(Problem problem) {
    found.add(problem);
  }

  public void addAll(Problems others) {
    found.addAll(others.found);
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  /** The first problems in the order of the text, and a note of how many more there are. */
  public List<Problem> report() {
    List<Problem> all = new ArrayList<>(found);
    if (all.size() > ProgramLimits.MAX_PROBLEMS) {
      // Errors go first, so that the limit cuts off warnings before any error.
      all.sort(Comparator.comparing(Problem::severity).thenComparing(p -> p.span().start()));
    }
    List<Problem> shown =
        new ArrayList<>(all.subList(0, Math.min(all.size(), ProgramLimits.MAX_PROBLEMS)));
    shown.sort(Problem.BY_PLACE);
    if (all.size() > shown.size()) {
      shown.add(
          new Problem(
              ProgramCode.MORE_PROBLEMS,
              all.get(shown.size()).span(),
              "The first "
                  + shown.size()
                  + " of "
                  + Words.count(all.size(), "problem")
                  + " are shown."));
    }
    return List.copyOf(shown);
  }
}
