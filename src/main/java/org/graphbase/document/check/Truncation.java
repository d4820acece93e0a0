package org.graphbase.document.check;

import org.graphbase.document.buffer.Text;
import org.graphbase.document.diagnostics.RecordCount;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Records;
import org.graphbase.document.syntax.Header;
import org.graphbase.document.syntax.Layout;
import org.graphbase.graph.RecordKind;
import org.graphbase.text.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A file that stops before its records do. All that is missing follows from that, so it gets one
 * problem, and references are held against the header's counts.
 *
 * @param lineLimit the line at which the text stops being whole
 */
record Truncation(Problem problem, int lineLimit) {
  static @Nullable Truncation of(ParsedText parsed) {
    Text text = parsed.text();
    Layout layout = parsed.layout();
    Records records = parsed.records();
    Header.Parsed header = layout.parsedHeader();
    if (header == null || layout.hasChecksumLine()) {
      return null;
    }
    Entry last = text.endsWithLineEnd() ? null : records.onLine(text.lineCount() - 1);
    // Without a line end, a number that looks whole may have lost its last digits.
    boolean partial = !text.endsWithLineEnd();
    boolean inArcs =
        records.arcRecords() > 0 || (layout.arcsMarker != null && layout.arcsMarker.exact());
    boolean tooFew =
        inArcs
            ? records.arcRecords() < header.arcs()
            : records.vertexRecords() <= header.vertices();
    if (!partial && !tooFew) {
      return null;
    }
    RecordKind kind = inArcs ? RecordKind.ARC : RecordKind.VERTEX;
    int whole = records.count(kind) - (last != null && last.kind() == kind ? 1 : 0);
    Problem problem = RecordCount.cutOff(parsed, header, kind, whole);
    // Whatever the cut went through is unreliable, even where it happens to parse.
    Entry cut = records.onLine(text.lineCount() - 1);
    boolean ragged =
        cut != null && (last != null || text.line(text.lineCount() - 1).matches("(?s).*[,\\\\]"));
    int limit = text.lineCount() - (text.endsWithLineEnd() ? 0 : 1);
    return new Truncation(problem, cut != null && ragged ? cut.span().start().line() : limit);
  }
}
