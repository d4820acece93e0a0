package org.graphbase.document.repair;

import org.graphbase.document.recovery.Recovery;
import org.graphbase.text.Problem;
import org.graphbase.text.ProblemKind;

/**
 * One fix that was applied.
 *
 * @param line counted from 0, in the text as the changes of earlier rounds had left it
 */
public record AppliedFix(int line, ProblemKind kind, String title) {
  static AppliedFix of(Problem problem, String title) {
    return new AppliedFix(problem.line(), problem.kind(), title);
  }

  static AppliedFix of(Recovery.TriedFix step) {
    return new AppliedFix(step.accidentFix().line(), step.sign(), step.accidentFix().action());
  }
}
