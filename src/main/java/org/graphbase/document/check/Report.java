package org.graphbase.document.check;

import java.util.List;
import org.graphbase.document.diagnostics.WrongChecksum;
import org.graphbase.text.Problem;
import org.graphbase.text.ProblemKind;
import org.graphbase.text.Severity;
import org.jspecify.annotations.Nullable;

/**
 * The problems of a document, in the order of the text.
 *
 * @param problems all of them, or the first few and then one that gives the total
 * @param errors how many errors there are, listed or not
 * @param restorable whether there is no error but a wrong or missing checksum
 */
public record Report(List<Problem> problems, int errors, boolean restorable) {
  /** The most errors, and the most other problems, that are listed from a file's records. */
  public static final int MAX_LISTED = 1000;

  /** Whether a problem keeps a graph from being restored in the editor. */
  public static boolean isObstacle(Problem problem) {
    return problem.severity() == Severity.ERROR && problem.kind() != WrongChecksum.KIND;
  }

  /** The first problem of a kind, or null. */
  public @Nullable Problem first(ProblemKind kind) {
    for (Problem problem : problems) {
      if (problem.kind() == kind) {
        return problem;
      }
    }
    return null;
  }

  /** The first error that is not about the checksum, or null. */
  public @Nullable Problem firstObstacle() {
    for (Problem problem : problems) {
      if (isObstacle(problem)) {
        return problem;
      }
    }
    return null;
  }
}
