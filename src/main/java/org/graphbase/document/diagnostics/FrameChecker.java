package org.graphbase.document.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Records;
import org.graphbase.document.syntax.ChecksumLine;
import org.graphbase.document.syntax.Layout;
import org.graphbase.document.syntax.Marker;
import org.graphbase.format.Format;
import org.graphbase.graph.RecordKind;
import org.graphbase.io.Encoding;
import org.graphbase.support.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;
import org.jspecify.annotations.Nullable;

/** Finds the problems of the file as a whole: its encoding, its dividing lines and its checksum. */
final class FrameChecker {
  private final Document document;
  private final Text text;
  private final Layout layout;
  private final Records records;
  private final List<Problem> problems = new ArrayList<>();

  private FrameChecker(Document document) {
    this.document = document;
    text = document.text();
    layout = document.layout();
    records = document.records();
  }

  static List<Problem> check(Document document, @Nullable Truncation truncation) {
    FrameChecker checker = new FrameChecker(document);
    checker.checkEncoding();
    checker.checkLineEnds();
    new HeaderChecker(document, checker.problems).check(truncation);
    if (truncation == null) {
      checker.checkGraphRecord();
      checker.checkSection(RecordKind.VERTEX, checker.layout.verticesMarker, Format.VERTICES);
      checker.checkSection(RecordKind.ARC, checker.layout.arcsMarker, Format.ARCS);
      checker.checkLengths();
      checker.checkChecksum();
    }
    return checker.problems;
  }

  private void checkEncoding() {
    boolean marked = document.startsWithMark();
    if (marked || document.encoding() != Encoding.PLAIN) {
      Encoding encoding = marked ? Encoding.MARKED_UTF8 : document.encoding();
      problems.add(
          new Problem(
                  Code.ENCODING,
                  Span.inLine(0, 0, Math.min(1, text.line(0).length())),
                  "This file is in " + encoding.description() + ", which the C library cannot read")
              .withSafeRemedy("Write plain text", new Edit(Span.inLine(0, 0, marked ? 1 : 0), "")));
    }
  }

  private void checkLineEnds() {
    for (int index = 0; index < text.chunks.length; index++) {
      int line = text.firstLines[index] + text.chunks[index].firstReturn;
      if (text.chunks[index].firstReturn >= 0 && line <= layout.sections().arcEnd()) {
        problems.add(
            new Problem(
                Code.LINE_ENDING,
                text.spanOf(line),
                "Lines here end with CRLF or CR, and the C library reads only LF"));
        return;
      }
    }
  }

  private void checkGraphRecord() {
    Entry second = records.get(RecordKind.GRAPH, 1);
    if (second != null) {
      problems.add(
          new Problem(
              Code.SYNTAX,
              second.span(),
              "A file has one graph record, and " + Format.VERTICES + " must follow it"));
    } else if (records.count(RecordKind.GRAPH) == 0) {
      problems.add(
          new Problem(
              Code.SYNTAX,
              spanNear(layout.sections().graphEnd()),
              "The graph record is missing: the header must be followed by a line such as \"id\",4,6"));
    }
  }

  private void checkSection(RecordKind kind, @Nullable Marker marker, String wanted) {
    if (marker == null) {
      int line = layout.sections().start(kind);
      Edit insertion =
          line < text.lineCount()
              ? Edit.beforeLine(line, wanted + "\n")
              : text.appending(wanted + "\n");
      problems.add(
          new Problem(
                  Code.SECTION,
                  spanNear(line),
                  "The line "
                      + wanted
                      + " is missing: it must stand above the "
                      + kind.label()
                      + " records")
              .withSafeRemedy("Insert " + wanted, insertion));
    } else if (!marker.exact()) {
      problems.add(misspelt(marker, wanted));
    }
  }

  private Problem misspelt(Marker marker, String wanted) {
    String line = layout.trimmed(marker.line());
    Problem problem =
        new Problem(
            Code.SECTION,
            text.spanOf(marker.line()),
            "Found " + Words.shown(Utf8.readable(line)) + " where the line must read " + wanted);
    if (line.startsWith(wanted)
        && line.substring(wanted.length()).matches("(?s)(\"|V\\d|0,).*,.*")) {
      Span gap = Span.inLine(marker.line(), wanted.length(), wanted.length());
      return problem.withSafeRemedy("Start a new line after " + wanted, new Edit(gap, "\n"));
    }
    boolean losesNothing =
        marker.role().isSpeltAs(Marker.letters(line)) && !line.matches("(?s).*\\d\\d.*");
    return losesNothing
        ? problem.withSafeRemedy("Write " + wanted, wanted)
        : problem.withGuess("Write " + wanted, new Edit(problem.span(), wanted));
  }

  private void checkLengths() {
    Entry first = records.schema().lacksLengths() ? records.get(RecordKind.ARC, 0) : null;
    if (first != null) {
      problems.add(
          new Problem(
              Code.FIELD_COUNT,
              first.span(),
              "No arc record has a length: each must have "
                  + RecordProblems.listed(records.schema().effective().fieldsOf(RecordKind.ARC))));
    }
  }

  private void checkChecksum() {
    ChecksumLine line = layout.checksum();
    if (line == null) {
      problems.add(
          new Problem(
              Code.CHECKSUM,
              spanNear(layout.sections().arcEnd()),
              (layout.hasChecksumLine()
                      ? "This is no proper checksum line"
                      : "The checksum line is missing")
                  + ": the arc records must be followed by "
                  + Format.CHECKSUM_START
                  + document.checksum()));
    } else if (line.stated() < 0) {
      problems.add(
          new Problem(
              Code.CHECKSUM_UNCHECKED,
              line.numberSpan(),
              "A negative checksum is not checked, so damage to this file would go unnoticed"));
    } else if (line.stated() != document.checksum()) {
      problems.add(
          new Problem(
              Code.CHECKSUM,
              line.numberSpan(),
              "The checksum is wrong: the lines above add up to " + document.checksum()));
    }
    if (line != null && (line.stated() < 0 || line.stated() == document.checksum())) {
      checkSpelling(line);
    }
  }

  private void checkSpelling(ChecksumLine line) {
    String found = layout.trimmed(line.line());
    String proper = Format.CHECKSUM_START + line.stated();
    if (!found.equals(proper)) {
      String remark = line.remark().isBlank() ? "" : "\n" + line.remark().strip();
      problems.add(
          new Problem(
                  Code.SPELLING,
                  Span.inLine(line.line(), 0, found.length()),
                  "This checksum line reads only by accident: it is written " + proper)
              .withSafeRemedy("Spell out the checksum line", proper + remark));
    }
  }

  /** The span of a line, or of the last line if the text ends before it. */
  private Span spanNear(int line) {
    return text.spanOf(Math.max(0, Math.min(line, text.lineCount() - 1)));
  }
}
