package org.graphbase.document.diagnostics;

import java.util.List;
import java.util.stream.Collectors;
import org.graphbase.document.edit.ChecksumEdits;
import org.graphbase.document.index.ParsedText;
import org.graphbase.format.Format;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;

/** A wrong or missing checksum. */
public final class WrongChecksum extends DiagnosticKind {
  public static final WrongChecksum KIND = new WrongChecksum();

  private WrongChecksum() {
    super(
        "checksum",
        Severity.ERROR,
        """
        The checksum is wrong or missing, as it is after any edit. The message says where the
        file was changed, when that can be told, and a fix can then [undo the
        change](recovery.md).

        Writing the right checksum erases that evidence, so it is safe only in a file with no
        other error and no `arc-list` or `graph-size` warning. The editor's commands ignore a
        stale checksum; the command line refuses it. The setting `updateChecksumOnSave` writes
        it on saving, when that is safe.
        """,
        new Example("V3,A9,4\n* Checksum 166231293", "V3,A9,4\n* Checksum «271828»"));
  }

  static final String WRITE = "Write the right checksum";

  public static Problem stale(Span number, long right) {
    return KIND.at(number, "The checksum is wrong: the lines above add up to " + right);
  }

  public static Problem missing(ParsedText text) {
    return KIND.at(
        text.text().spanNear(text.layout().sections().arcEnd()),
        (text.layout().hasChecksumLine()
                ? "This is no proper checksum line"
                : "The checksum line is missing")
            + ": the arc records must be followed by "
            + Format.CHECKSUM_START
            + text.checksum());
  }

  /**
   * A stale checksum's problem, with the lines at which the file was changed.
   *
   * @param sure whether the original has been proved
   */
  public static Problem located(Problem stale, List<Integer> lines, boolean sure) {
    String numbers =
        lines.stream()
            .map(line -> Integer.toString(line + 1))
            .collect(Collectors.joining(sure ? " and " : " or "));
    return KIND.at(
        stale.span(),
        stale.message()
            + (sure ? ". The file was changed at " : ". The file seems to have been changed at ")
            + (sure && lines.size() > 1 ? "lines " : "line ")
            + numbers);
  }

  /**
   * The fixes for the checksum. Writing it is marked safe here, and {@code Fixes} withdraws that if
   * the file may not be sealed.
   */
  @Override
  List<Fix> fixes(ParsedText text, Problem problem) {
    return List.of(
        Fix.safe(WRITE, () -> List.of(ChecksumEdits.writing(text, text.checksum()))),
        Fix.of(
            Fix.Basis.CHOICE,
            "Write -1, which is not checked, while editing",
            ChecksumEdits.writing(text, -1)));
  }
}
