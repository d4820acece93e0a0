package org.graphbase.document.diagnostics;

import java.util.List;
import org.graphbase.document.edit.ChecksumEdits;
import org.graphbase.document.index.ParsedText;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;

/** A negative checksum. */
public final class UncheckedChecksum extends DiagnosticKind {
  public static final UncheckedChecksum KIND = new UncheckedChecksum();

  private UncheckedChecksum() {
    super(
        "checksum-unchecked",
        Severity.INFO,
        """
        The checksum is negative, which turns its check off. `graphbase fix` leaves it so.
        """,
        new Example("* Checksum 166231293", "* Checksum «-1»"));
  }

  public static Problem at(Span number) {
    return KIND.at(
        number, "A negative checksum is not checked, so damage to this file would go unnoticed");
  }

  @Override
  List<Fix> fixes(ParsedText text, Problem problem) {
    return List.of(
        Fix.of(
            Fix.Basis.CHOICE, WrongChecksum.WRITE, ChecksumEdits.writing(text, text.checksum())));
  }
}
