package org.graphbase.document.diagnostics;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.index.ParsedText;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;

/** Comments above the header. */
public final class LeadingComment extends DiagnosticKind {
  public static final LeadingComment KIND = new LeadingComment();

  private LeadingComment() {
    super(
        "leading-comment",
        Severity.WARNING,
        """
        The format's manual allows lines that begin with `*` above the header, but the C library
        refuses them.
        """,
        new Example("* GraphBase", "«* A house.»\n* GraphBase"));
  }

  public static Problem at(Span line) {
    return KIND.at(
        line, "The format allows comments above the header, but the C library cannot read them");
  }

  /** Moves lines below the checksum line, the one place where the C library lets comments be. */
  static List<Fix> movingBelow(ParsedText parsed, int from, int to) {
    if (parsed.layout().checksum() == null) {
      return List.of();
    }
    Text text = parsed.text();
    Span lines = text.spanOfLines(from, to);
    return List.of(
        // What looks like a comment among the records may be the rest of one.
        Fix.of(
            from > 0 && parsed.hasStaleChecksum() ? Fix.Basis.GUESS : Fix.Basis.CHOICE,
            "Move it below the checksum line",
            () -> List.of(new Edit(lines, ""), text.appending(text.slice(lines)))));
  }

  @Override
  List<Fix> fixes(ParsedText text, Problem problem) {
    return movingBelow(text, 0, requireNonNull(text.layout().header()).line());
  }
}
