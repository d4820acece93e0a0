package org.graphbase.document.diagnostics;

import java.util.List;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;

/** The total of a file that has more problems than are listed. */
public final class MoreProblems extends DiagnosticKind {
  public static final MoreProblems KIND = new MoreProblems();

  private MoreProblems() {
    super(
        "more-problems",
        Severity.INFO,
        """
        The file has more problems than [are listed](limits.md). This message gives the total,
        as in "Only 1,001 problems are listed: this file has 5,001, with 5,000 errors among
        them". The safe fixes are still applied to all.
        """);
  }

  public static Problem after(List<Problem> listed, int total, int errors) {
    return KIND.at(
        listed.get(listed.size() - 1).span(),
        "Only "
            + Words.grouped(listed.size())
            + " problems are listed: this file has "
            + Words.grouped(total)
            + ", with "
            + Words.count(errors, "error")
            + " among them");
  }
}
