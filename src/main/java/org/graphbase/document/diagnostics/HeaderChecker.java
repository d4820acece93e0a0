package org.graphbase.document.diagnostics;

import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.buffer.Lines;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.index.Records;
import org.graphbase.document.index.Schema;
import org.graphbase.document.syntax.Header;
import org.graphbase.document.syntax.Layout;
import org.graphbase.format.Format;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.graphbase.support.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;
import org.jspecify.annotations.Nullable;

/** Finds the problems in the header and above it. */
final class HeaderChecker {
  static final String EXAMPLE = Format.header(UtilTypes.NONE.letters(), 4, 6);

  private final Text text;
  private final Layout layout;
  private final Records records;
  private final List<Problem> problems;

  HeaderChecker(Document document, List<Problem> problems) {
    text = document.text();
    layout = document.layout();
    records = document.records();
    this.problems = problems;
  }

  void check(@Nullable Truncation truncation) {
    Header header = layout.header();
    if (header == null) {
      problems.add(
          new Problem(
              Code.HEADER,
              text.spanOf(0),
              "This file has no header: its first line must be like " + EXAMPLE));
      return;
    }
    checkPreamble(header.line());
    if (header instanceof Header.Parsed parsed) {
      checkLetters(parsed);
      if (truncation == null) {
        checkCounts(parsed);
      } else {
        problems.add(truncation.problem());
      }
      checkSpelling(parsed);
    } else {
      problems.add(broken(layout, (Header.Broken) header));
    }
  }

  static Problem broken(Layout layout, Header.Broken header) {
    String line = layout.trimmed(header.line());
    String rest = line.substring(header.wrong().start().column());
    Problem problem =
        new Problem(
            Code.SYNTAX,
            header.wrong(),
            (rest.isEmpty()
                    ? "The header ends too soon"
                    : "The header goes wrong at " + Words.shown(rest))
                + ": it must be like "
                + EXAMPLE);
    if (Header.parse(header.line(), line.replace(" ", "").replace("\t", ""))
            instanceof Header.Parsed tidy
        && tidy.remark().isEmpty()) {
      Span whole = Span.inLine(header.line(), 0, line.length());
      return problem.withSafeRemedy("Remove the stray blanks", new Edit(whole, spelt(tidy)));
    }
    return problem;
  }

  /** The edit that makes the header's counts those of the records. */
  static Edit settingCounts(Header.Parsed header, Records records) {
    return new Edit(countsSpan(header), records.vertexRecords() + "V," + records.arcRecords());
  }

  static Span countsSpan(Header.Parsed header) {
    return new Span(header.verticesSpan().start(), header.arcsSpan().end());
  }

  private void checkPreamble(int headerLine) {
    int comment = text.firstLine(0, headerLine, HeaderChecker::isStarred);
    if (comment >= 0) {
      problems.add(
          new Problem(
              Code.LEADING_COMMENT,
              text.spanOf(comment),
              "The format allows comments above the header, but the C library cannot read them"));
    }
    int other = text.firstLine(0, headerLine, line -> !line.isBlank() && !isStarred(line));
    if (other >= 0) {
      problems.add(
          new Problem(
              Code.SYNTAX,
              text.spanOf(other),
              "Only comments, which begin with *, can stand above the header"));
    }
  }

  private static boolean isStarred(Lines line) {
    return line.startsWith('*')
        || (line.start == 0 && line.text().startsWith(Header.BYTE_ORDER_MARK + "*"));
  }

  private void checkLetters(Header.Parsed header) {
    Schema schema = records.schema();
    UtilTypes declared = schema.declared();
    if (declared == null) {
      problems.add(invalidLetters(header));
      return;
    }
    for (RecordKind kind : RecordKind.values()) {
      checkAgreement(header, declared, kind);
    }
  }

  private Problem invalidLetters(Header.Parsed header) {
    String letters = header.letters();
    String tidy = Schema.tidied(letters);
    int wrong = 0;
    while (wrong < letters.length() && FieldType.of(letters.charAt(wrong)) != null) {
      wrong++;
    }
    String found =
        wrong < letters.length()
            ? "has '"
                + Words.printable(Utf8.readable(Character.toString(letters.codePointAt(wrong))))
                + "'"
            : "has " + Words.count(letters.length(), "letter");
    Problem problem =
        new Problem(
            Code.UTIL_TYPES,
            header.lettersSpan(),
            "util_types " + found + ": it must be 14 letters, each Z (unused), I, V, S or A");
    // A letter lost from the middle shifts the rest, and padding would then spoil the file.
    return tidy.equals(records.schema().inferred().letters())
        ? problem.withSafeRemedy("Write " + tidy, tidy)
        : problem;
  }

  private void checkAgreement(Header.Parsed header, UtilTypes declared, RecordKind kind) {
    UtilTypes effective = records.schema().effective();
    for (Field field : Field.of(kind)) {
      if (declared.typeOf(field) != effective.typeOf(field)) {
        int column = header.lettersSpan().start().column() + field.letterIndex();
        int actual = effective.fieldsOf(kind).size();
        boolean counted = declared.fieldsOf(kind).size() == actual;
        String message =
            counted
                ? "util_types gives the "
                    + kind.label()
                    + " field "
                    + field.label()
                    + " the type "
                    + declared.typeOf(field).letter()
                    + ", but the records' values have the type "
                    + effective.typeOf(field).letter()
                : "The "
                    + kind.label()
                    + " records have "
                    + Words.count(actual, "field")
                    + " each, and util_types asks for "
                    + RecordProblems.listed(declared.fieldsOf(kind));
        problems.add(
            new Problem(
                counted ? Code.FIELD_TYPE : Code.FIELD_COUNT,
                Span.inLine(header.line(), column, column + 1),
                message));
        return;
      }
    }
  }

  private void checkCounts(Header.Parsed header) {
    boolean vertices = header.vertices() != records.vertexRecords();
    boolean arcs = header.arcs() != records.arcRecords();
    if (!vertices && !arcs) {
      return;
    }
    Span span =
        vertices && arcs
            ? countsSpan(header)
            : vertices ? header.verticesSpan() : header.arcsSpan();
    String message =
        "The header promises "
            + counts(vertices, header.vertices(), arcs, header.arcs())
            + ", but the file has "
            + counts(vertices, records.vertexRecords(), arcs, records.arcRecords());
    problems.add(
        new Problem(Code.RECORD_COUNT, span, message)
            .withSafeRemedy("Set the header's counts", settingCounts(header, records)));
  }

  private static String counts(boolean vertices, long vertexCount, boolean arcs, long arcCount) {
    return (vertices ? Words.count(vertexCount, "vertex record") : "")
        + (vertices && arcs ? " and " : "")
        + (arcs ? Words.count(arcCount, "arc record") : "");
  }

  private void checkSpelling(Header.Parsed header) {
    int start = header.span().start().column();
    String line = layout.trimmed(header.line());
    boolean absurd = Math.max(header.vertices(), header.arcs()) == Long.MAX_VALUE;
    if (!line.substring(start).equals(spelt(header)) && !absurd) {
      problems.add(
          new Problem(
              Code.SPELLING,
              Span.inLine(header.line(), start, line.length()),
              "This header reads only by accident: it is written "
                  + Words.printable(spelt(header))));
    }
  }

  private static String spelt(Header.Parsed header) {
    return Format.header(header.letters(), header.vertices(), header.arcs());
  }
}
