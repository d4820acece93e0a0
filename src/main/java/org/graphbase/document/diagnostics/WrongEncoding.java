package org.graphbase.document.diagnostics;

import org.graphbase.document.index.ParsedText;
import org.graphbase.io.Encoding;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;

/** A byte-order mark, UTF-16 or UTF-32. */
public final class WrongEncoding extends DiagnosticKind {
  public static final WrongEncoding KIND = new WrongEncoding();

  private WrongEncoding() {
    super(
        "encoding",
        Severity.WARNING,
        """
        The file has a byte-order mark, or is in UTF-16 or UTF-32. It reads the same here, but
        not in the C library.
        """,
        new Example("* GraphBase", "«\uFEFF»* GraphBase"));
  }

  public static Problem of(ParsedText text) {
    boolean marked = text.startsWithMark();
    Encoding encoding = marked ? Encoding.MARKED_UTF8 : text.encoding();
    return KIND.at(
            Span.inLine(0, 0, Math.min(1, text.text().line(0).length())),
            "This file is in " + encoding.description() + ", which the C library cannot read")
        .withSafeFix("Write plain text", new Edit(Span.inLine(0, 0, marked ? 1 : 0), ""));
  }
}
