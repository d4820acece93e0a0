package org.graphbase.document.check;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.diagnostics.BadSection;
import org.graphbase.document.diagnostics.BadSyntax;
import org.graphbase.document.diagnostics.FieldCount;
import org.graphbase.document.diagnostics.LineEnding;
import org.graphbase.document.diagnostics.LooseSpelling;
import org.graphbase.document.diagnostics.MergeConflict;
import org.graphbase.document.diagnostics.NotGraphBase;
import org.graphbase.document.diagnostics.UncheckedChecksum;
import org.graphbase.document.diagnostics.WrongChecksum;
import org.graphbase.document.diagnostics.WrongEncoding;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Schema;
import org.graphbase.document.syntax.ChecksumLine;
import org.graphbase.document.syntax.Header;
import org.graphbase.document.syntax.Layout;
import org.graphbase.document.syntax.Marker;
import org.graphbase.graph.RecordKind;
import org.graphbase.io.Encoding;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** Finds the problems of the file as a whole: its encoding, its dividing lines and its checksum. */
final class FrameChecker {
  private final ParsedText parsed;
  private final Text text;
  private final Layout layout;
  private final List<Problem> problems = new ArrayList<>();

  private FrameChecker(ParsedText parsed) {
    this.parsed = parsed;
    text = parsed.text();
    layout = parsed.layout();
  }

  static List<Problem> check(ParsedText parsed, @Nullable Truncation truncation) {
    FrameChecker checker = new FrameChecker(parsed);
    checker.checkEncoding();
    checker.checkLineEnds();
    new HeaderChecker(parsed, checker.problems).check(truncation);
    if (truncation == null) {
      checker.checkGraphRecord();
      checker.checkSection(RecordKind.VERTEX, checker.layout.verticesMarker);
      checker.checkSection(RecordKind.ARC, checker.layout.arcsMarker);
      checker.checkLengths();
      checker.checkChecksum();
    }
    return checker.problems;
  }

  /**
   * The problems that make it pointless to check the records, such as a merge conflict. Empty if
   * there are none.
   */
  static List<Problem> overriding(ParsedText parsed) {
    Text text = parsed.text();
    Layout layout = parsed.layout();
    if (!layout.isGraphBase()) {
      return List.of(NotGraphBase.orMissingHeader(text));
    } else if (layout.conflictMarker != null) {
      Problem conflict = MergeConflict.at(text, layout.conflictMarker.line());
      ChecksumLine line = layout.checksum();
      return line == null || line.stated() < 0 || parsed.isSealed()
          ? List.of(conflict)
          : List.of(conflict, WrongChecksum.stale(line.numberSpan(), parsed.checksum()));
    } else if (layout.header() instanceof Header.Broken header
        && text.firstLine(header.line() + 1, text.lineCount(), line -> !line.isBlank()) < 0) {
      return List.of(BadSyntax.inHeader(layout, header));
    }
    return List.of();
  }

  private void checkEncoding() {
    if (parsed.startsWithMark() || parsed.encoding() != Encoding.PLAIN) {
      problems.add(WrongEncoding.of(parsed));
    }
  }

  private void checkLineEnds() {
    for (int index = 0; index < text.chunks.length; index++) {
      int line = text.firstLines[index] + text.chunks[index].firstReturn;
      if (text.chunks[index].firstReturn >= 0 && line <= layout.sections().arcEnd()) {
        problems.add(LineEnding.at(text.spanOf(line)));
        return;
      }
    }
  }

  private void checkGraphRecord() {
    Entry second = parsed.records().get(RecordKind.GRAPH, 1);
    if (second != null) {
      problems.add(BadSyntax.secondGraphRecord(second));
    } else if (parsed.records().count(RecordKind.GRAPH) == 0) {
      problems.add(BadSyntax.noGraphRecord(text.spanNear(layout.sections().graphEnd())));
    }
  }

  private void checkSection(RecordKind kind, @Nullable Marker marker) {
    if (marker == null) {
      problems.add(BadSection.missing(parsed, kind));
    } else if (!marker.exact()) {
      problems.add(BadSection.misspelt(parsed, kind, marker));
    }
  }

  private void checkLengths() {
    Schema schema = parsed.records().schema();
    Entry first = schema.lacksLengths() ? parsed.records().get(RecordKind.ARC, 0) : null;
    if (first != null) {
      problems.add(FieldCount.noLengths(first, schema));
    }
  }

  private void checkChecksum() {
    ChecksumLine line = layout.checksum();
    if (line == null) {
      problems.add(WrongChecksum.missing(parsed));
      return;
    } else if (line.stated() < 0) {
      problems.add(UncheckedChecksum.at(line.numberSpan()));
    } else if (!parsed.isSealed()) {
      problems.add(WrongChecksum.stale(line.numberSpan(), parsed.checksum()));
      return;
    }
    String found = layout.trimmed(line.line());
    if (!found.equals(line.spelt())) {
      problems.add(LooseSpelling.ofChecksum(line, Span.inLine(line.line(), 0, found.length())));
    }
  }
}
