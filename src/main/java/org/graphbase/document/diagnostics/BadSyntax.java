package org.graphbase.document.diagnostics;

import java.util.List;
import java.util.function.Supplier;
import org.graphbase.document.edit.RecordEdits;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Value;
import org.graphbase.document.syntax.Header;
import org.graphbase.document.syntax.Layout;
import org.graphbase.document.syntax.ParsedRecord;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.format.Format;
import org.graphbase.format.RecordWriter;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.RecordKind;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;

/** Whatever the grammar rejects that has no diagnostic of its own. */
public final class BadSyntax extends DiagnosticKind {
  public static final BadSyntax KIND = new BadSyntax();

  private BadSyntax() {
    super(
        "syntax",
        Severity.ERROR,
        """
        Anything else that the grammar rejects: a word that is no value, a missing comma, empty fields at a record's end, a
        comment or a second heading among the records, a damaged header, or an integer outside the signed 64-bit range.

        It is safe to remove stray blanks, empty trailing fields and a doubled heading, and to write `None`, `null`, `NULL`
        and `nil` (also after `V` or `A`) as `0` where a pointer belongs. One fix removes the indent of
        [a whole paste](recovery.md#pastes).
        """,
        new Example("V2,A0,3", "V2,« »A0,3"),
        new Example("\"roof\",A2,2,5", "\"roof\",A2,2,5«,,,»"),
        new Example("* Arcs\n", "* Arcs\n«* Arcs»\n"),
        new Example("V2,A1,4", "V2,A1,«1.5»"));
  }

  public static Problem of(RecordView record, ParsedRecord.Flaw flaw) {
    Span span = record.span(flaw);
    String found = record.shown(flaw);
    Problem problem =
        switch (flaw.defect()) {
          case STRAY_BLANKS ->
              KIND.at(span, "A blank or a tab cannot stand beside a value")
                  .withSafeFix("Remove the blanks", "");
          case DANGLING_COMMA ->
              found.equals(",")
                  ? KIND.at(span, "This comma promises another field, but the record is complete")
                      .withSafeFix("Remove the comma", "")
                  : KIND.at(span, "These commas promise more fields, but the record is complete")
                      .withSafeFix("Remove the empty fields", "");
          case TOO_LARGE ->
              KIND.at(
                  span,
                  found
                      + " is too large: an integer lies from "
                      + Long.MIN_VALUE
                      + " to "
                      + Long.MAX_VALUE);
          case FOREIGN_NULL ->
              KIND.at(span, found + " is no value here: the null pointer is written 0");
          case MISSING_COMMA ->
              KIND.at(span, "Found " + found + " where a comma or the end of the record must come");
          default ->
              KIND.at(
                  span,
                  found
                      + " is no value: "
                      + (record.values().count == record.fields().size()
                          ? record.allowed(flaw.index())
                          : "a field holds an integer, a string in quotes, or a reference such as V1 or A1"));
        };
    // A garbled record may be the rest of a string, whose blanks and commas are text.
    return record.values().garbled ? new Problem(KIND, span, problem.message()) : problem;
  }

  public static Problem inHeader(Layout layout, Header.Broken header) {
    String line = layout.trimmed(header.line());
    String rest = line.substring(header.wrong().start().column());
    Problem problem =
        KIND.at(
            header.wrong(),
            (rest.isEmpty()
                    ? "The header ends too soon"
                    : "The header goes wrong at " + Words.shown(rest))
                + ": it must be like "
                + MissingHeader.EXAMPLE);
    if (Header.parse(header.line(), line.replace(" ", "").replace("\t", ""))
            instanceof Header.Parsed tidy
        && tidy.remark().isEmpty()) {
      Span whole = Span.inLine(header.line(), 0, line.length());
      return problem.withSafeFix("Remove the stray blanks", new Edit(whole, tidy.spelt()));
    }
    return problem;
  }

  public static Problem aboveHeader(Span line) {
    return KIND.at(line, "Only comments, which begin with *, can stand above the header");
  }

  /** The problem of a line among the records that begins as a comment does. */
  public static Problem strayComment(Span span, String line) {
    return KIND.at(
        span,
        isHeading(line)
            ? "This line is one too many: a file has "
                + (line.startsWith(Format.HEADER_START) ? "one header" : line + " once")
            : "A comment cannot stand among the records: the place for one is below the checksum line");
  }

  public static Problem secondGraphRecord(Entry second) {
    return KIND.at(
        second.span(), "A file has one graph record, and " + Format.VERTICES + " must follow it");
  }

  public static Problem noGraphRecord(Span place) {
    return KIND.at(
        place,
        "The graph record is missing: the header must be followed by a line such as \"id\",4,6");
  }

  @Override
  List<Fix> fixes(ParsedText text, Problem problem) {
    int line = problem.line();
    Header header = text.layout().header();
    Entry entry = text.records().onLine(line);
    if (header != null && header.line() == line) {
      return LetterFixes.ofHeader(text, text.text().spanOfLines(line, line + 1));
    } else if (header != null && line < header.line()) {
      return LeadingComment.movingBelow(text, 0, header.line());
    } else if (entry == null) {
      return text.layout().sections().graphEnd() == line
              && text.records().count(RecordKind.GRAPH) == 0
          ? List.of(Fix.of(Fix.Basis.GUESS, "Add a graph record", () -> newGraphRecord(text)))
          : ofComment(text, line);
    }
    int star =
        text.layout().hasChecksumLine()
            ? -1
            : text.text().line(line).indexOf(Format.CHECKSUM_START);
    if (star > 0) {
      return List.of(
          Fix.guess(
              "Start a new line before the checksum",
              new Edit(Span.inLine(line, star, star), "\n")));
    }
    Value value = entry.valueAt(problem.span().start());
    if (value != null && problem.span().start().equals(value.span().end())) {
      // The problem lies after the value, so another value would not end it.
      return List.of();
    } else if (value == null || value.kind() != ValueKind.FOREIGN_NULL) {
      return BadReference.inferred(text, problem).stream()
          .map(fix -> fix.with(Fix.Basis.PLAUSIBLE))
          .toList();
    } else if (entry.garbled() || !isNullPointer(text, value)) {
      return List.of(Fix.guess("Write 0", new Edit(value.span(), "0")));
    }
    Supplier<List<Edit>> edits = () -> RecordEdits.changeAll(text, each -> withZeros(text, each));
    return List.of(Fix.safe("Write every null pointer as 0", edits).overWholeFile());
  }

  @Override
  boolean mayHaveSafeFix(ParsedText text, Problem problem) {
    if (isRepeatedHeading(text, problem.line())) {
      return true;
    }
    Entry entry = text.records().anyForeignNull() ? text.records().onLine(problem.line()) : null;
    Value value = entry == null ? null : entry.valueAt(problem.span().start());
    return value != null && value.kind() == ValueKind.FOREIGN_NULL;
  }

  /**
   * A fix at the very end of the text is doubted: a blank and a long number may be what a cut left
   * of the checksum line.
   */
  @Override
  Fix.Basis basisOfReadyFix(ParsedText text, Problem problem) {
    boolean last =
        !text.layout().hasChecksumLine() && problem.line() == text.text().lineCount() - 1;
    return last && text.text().line(problem.line()).matches(".* \\d{6,10}")
        ? Fix.Basis.ASSUMED
        : Fix.Basis.SAFE;
  }

  private static List<Fix> ofComment(ParsedText text, int line) {
    if (!isHeading(text.layout().trimmed(line))) {
      return LeadingComment.movingBelow(text, line, line + 1);
    }
    Edit deletion = new Edit(text.text().spanOfLines(line, line + 1), "");
    // Of two such lines with records between them, either may be the one that belongs.
    return List.of(
        isRepeatedHeading(text, line)
            ? Fix.of(Fix.Basis.SAFE, "Delete the doubled line", deletion)
            : Fix.of(Fix.Basis.PLAUSIBLE, "Delete this line", deletion));
  }

  private static boolean isHeading(String line) {
    return line.equals(Format.VERTICES)
        || line.equals(Format.ARCS)
        || line.startsWith(Format.HEADER_START);
  }

  /** Whether the first line of a section is the heading above it once more. */
  private static boolean isRepeatedHeading(ParsedText text, int line) {
    Layout layout = text.layout();
    RecordKind kind = layout.sections().kindAt(line);
    return kind != null
        && line == layout.sections().start(kind)
        && layout.hasHeading(kind)
        && layout.trimmed(line).equals(layout.trimmed(line - 1));
  }

  private static List<Edit> newGraphRecord(ParsedText text) {
    String record = RecordWriter.layOut(WrongSize.counted(text.records(), "\"untitled\""));
    return List.of(Edit.beforeLine(text.layout().sections().graphEnd(), record + "\n"));
  }

  private static List<String> withZeros(ParsedText text, Entry entry) {
    return entry.values().stream()
        .map(value -> isNullPointer(text, value) ? "0" : value.unbroken())
        .toList();
  }

  /**
   * Whether a word such as "None" stands in a pointer field. In a field for a number or a string it
   * means unknown, and 0 would be a guess.
   */
  private static boolean isNullPointer(ParsedText text, Value value) {
    Field field = value.field();
    if (value.kind() != ValueKind.FOREIGN_NULL || field == null) {
      return false;
    }
    FieldType type = text.records().schema().effective().typeOf(field);
    return type == FieldType.VERTEX || type == FieldType.ARC;
  }
}
