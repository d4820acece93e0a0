package org.graphbase.document.fix;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.buffer.Text;
import org.graphbase.text.Edit;
import org.graphbase.text.Span;

/** Moves comments below the checksum line, the one place where the C library lets them be. */
final class CommentFixes {
  private CommentFixes() {}

  static List<Fix> leading(Document document) {
    return moving(document, 0, requireNonNull(document.layout().header()).line());
  }

  static List<Fix> stray(Document document, int line) {
    return moving(document, line, line + 1);
  }

  private static List<Fix> moving(Document document, int from, int to) {
    if (document.layout().checksum() == null) {
      return List.of();
    }
    Text text = document.text();
    Span lines = text.spanOfLines(from, to);
    return List.of(
        Fix.guess(
            "Move it below the checksum line",
            () -> List.of(new Edit(lines, ""), text.appending(text.slice(lines)))));
  }
}
