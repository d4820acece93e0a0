package org.graphbase.document.diagnostics;

import org.graphbase.document.buffer.Lines;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;

/** An empty line above the checksum line. */
public final class BlankLine extends DiagnosticKind {
  public static final BlankLine KIND = new BlankLine();

  private BlankLine() {
    super(
        "blank-line",
        Severity.ERROR,
        """
        An empty line stands above the checksum line.
        """,
        new Example("* Arcs", "«»\n* Arcs"));
  }

  public static Problem at(Lines line) {
    Span text = Span.inLine(line.number, 0, line.column(line.rawEnd));
    Span whole = line.isTerminated() ? Span.lines(line.number, line.number + 1) : text;
    return KIND.at(text, "An empty line cannot stand above the checksum line")
        .withSafeFix("Delete the empty line", new Edit(whole, ""));
  }
}
