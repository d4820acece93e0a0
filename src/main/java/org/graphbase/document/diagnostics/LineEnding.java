package org.graphbase.document.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.buffer.Chunk;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.index.ParsedText;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;

/** Lines that end with CRLF or CR. */
public final class LineEnding extends DiagnosticKind {
  public static final LineEnding KIND = new LineEnding();

  private LineEnding() {
    super(
        "line-ending",
        Severity.WARNING,
        """
        Lines end with CRLF or CR. They read the same here, but not in the C library. A file
        gets one such message.
        """,
        new Example("* Vertices\n", "«* Vertices»\r\n"));
  }

  public static Problem at(Span line) {
    return KIND.at(line, "Lines here end with CRLF or CR, and the C library reads only LF");
  }

  @Override
  List<Fix> fixes(ParsedText text, Problem problem) {
    return List.of(
        Fix.safe("End every line with LF", () -> withLineFeeds(text.text())).overWholeFile());
  }

  /**
   * The edits that end every line with LF. There is one for each chunk, so that a large text is
   * never one string.
   */
  private static List<Edit> withLineFeeds(Text text) {
    List<Edit> edits = new ArrayList<>();
    for (int index = 0; index < text.chunks.length; index++) {
      Chunk chunk = text.chunks[index];
      if (chunk.firstReturn >= 0) {
        int end = index + 1 < text.chunks.length ? text.firstLines[index + 1] : Integer.MAX_VALUE;
        String lines = Utf8.decode(chunk.bytes, 0, chunk.bytes.length);
        edits.add(
            new Edit(
                text.spanOfLines(text.firstLines[index], end),
                lines.replace("\r\n", "\n").replace('\r', '\n')));
      }
    }
    return edits;
  }
}
