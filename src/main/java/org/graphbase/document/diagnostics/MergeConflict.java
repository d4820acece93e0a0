package org.graphbase.document.diagnostics;

import org.graphbase.document.buffer.Text;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;

/** Git's markers round the two sides of a conflict. */
public final class MergeConflict extends DiagnosticKind {
  public static final MergeConflict KIND = new MergeConflict();

  private MergeConflict() {
    super(
        "merge-conflict",
        Severity.ERROR,
        """
        Git has left conflict markers above the checksum line. While they are there, nothing
        else but the checksum is reported, and `graphbase fix` changes nothing. Keep one side of
        each conflict, and then mend what is left: two sides that each added records may have
        given them the same numbers.
        """,
        new Example("V4,A7,4\n", "«<<<<<<< HEAD»\nV4,A7,4\n=======\nV4,A7,5\n>>>>>>> wider\n"));
  }

  public static Problem at(Text text, int line) {
    return KIND.at(
        text.spanOf(line),
        "This line marks a merge conflict: keep one side of it, and delete the markers");
  }
}
