package org.graphbase.document.diagnostics;

import org.graphbase.document.buffer.Text;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.syntax.Marker;
import org.graphbase.format.Format;
import org.graphbase.graph.RecordKind;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;

/** A missing or misspelt line above the vertices or the arcs. */
public final class BadSection extends DiagnosticKind {
  public static final BadSection KIND = new BadSection();

  private BadSection() {
    super(
        "section",
        Severity.ERROR,
        """
        `* Vertices` or `* Arcs` is missing or misspelt.
        """,
        new Example("* Arcs", "«* Edges»"));
  }

  public static Problem missing(ParsedText parsed, RecordKind kind) {
    Text text = parsed.text();
    String wanted = heading(kind);
    int line = parsed.layout().sections().start(kind);
    Edit insertion =
        line < text.lineCount()
            ? Edit.beforeLine(line, wanted + "\n")
            : text.appending(wanted + "\n");
    return KIND.at(
            text.spanNear(line),
            "The line "
                + wanted
                + " is missing: it must stand above the "
                + kind.label()
                + " records")
        .withSafeFix("Insert " + wanted, insertion);
  }

  public static Problem misspelt(ParsedText parsed, RecordKind kind, Marker marker) {
    String wanted = heading(kind);
    String line = parsed.layout().trimmed(marker.line());
    Problem problem =
        KIND.at(
            parsed.text().spanOf(marker.line()),
            "Found " + Words.shown(Utf8.readable(line)) + " where the line must read " + wanted);
    if (line.startsWith(wanted)
        && line.substring(wanted.length()).matches("(?s)(\"|V\\d|0,).*,.*")) {
      Span gap = Span.inLine(marker.line(), wanted.length(), wanted.length());
      return problem.withSafeFix("Start a new line after " + wanted, new Edit(gap, "\n"));
    }
    boolean losesNothing =
        marker.role().isSpeltAs(Marker.letters(line)) && !line.matches("(?s).*\\d\\d.*");
    return losesNothing
        ? problem.withSafeFix("Write " + wanted, wanted)
        : problem.withGuess("Write " + wanted, new Edit(problem.span(), wanted));
  }

  private static String heading(RecordKind kind) {
    return kind == RecordKind.VERTEX ? Format.VERTICES : Format.ARCS;
  }
}
