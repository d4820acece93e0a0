package org.graphbase.ambit.model;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.graphbase.ambit.syntax.ProgramLimits;
import org.graphbase.support.internal.EditDistance;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.jspecify.annotations.Nullable;

/** Guesses what a mistyped name was meant to be. The work for one program is bounded. */
final class Guesses {
  private static final int MAX_LENGTH = 60;

  private int left = ProgramLimits.MAX_PROBLEMS;

  /** The name that was likely meant, or null. Case plays no part. */
  @Nullable String nearest(String typed, Supplier<? extends Collection<String>> choices) {
    if (typed.length() > MAX_LENGTH || left == 0) {
      return null;
    }
    left--;
    List<String> names = choices.get().stream().filter(name -> !name.equals(typed)).toList();
    List<String> lower = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    String nearest = EditDistance.nearest(typed, lower);
    return nearest == null ? null : names.get(lower.indexOf(nearest));
  }

  /** The problem, with the question whether some other text was meant, and the edit to that. */
  static Problem offering(Problem problem, String meant) {
    return new Problem(
            problem.kind(),
            problem.span(),
            problem.message() + " Did you mean " + Words.shown(meant) + "?")
        .withGuess("Change to " + Words.shown(meant), new Edit(problem.span(), meant));
  }
}
