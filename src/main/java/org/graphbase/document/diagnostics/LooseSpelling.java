package org.graphbase.document.diagnostics;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.syntax.ChecksumLine;
import org.graphbase.document.syntax.Header;
import org.graphbase.document.syntax.ParsedRecord;
import org.graphbase.graph.RecordKind;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;

/** A form that the C library accepts only by accident. */
public final class LooseSpelling extends DiagnosticKind {
  public static final LooseSpelling KIND = new LooseSpelling();

  private LooseSpelling() {
    super(
        "spelling",
        Severity.WARNING,
        """
        A form that the C library accepts only by accident: `V` for `V0`, `007`, `-` or nothing for zero, or a header or
        checksum line with other spacing or with text after it. The fix moves such text below the checksum line. With a stale
        checksum, spelling a value out is a guess, since digits may have been lost.
        """,
        new Example("V2,A0,3", "V2,«A»,3"));
  }

  public static Problem of(RecordView record, ParsedRecord.Flaw flaw) {
    RecordKind target = record.values().kinds[flaw.index()].target();
    long number = record.values().numbers[flaw.index()];
    String proper = target == null ? Long.toString(number) : Entry.label(target, number);
    String found = flaw.from() == flaw.to() ? "An empty field" : record.shown(flaw);
    return KIND.at(record.span(flaw), found + " reads as " + proper + " only by accident")
        .withSafeFix("Write " + proper, proper);
  }

  public static Problem ofHeader(Header.Parsed header, Span line) {
    return KIND.at(
        line,
        "This header reads only by accident: it is written " + Words.printable(header.spelt()));
  }

  public static Problem ofChecksum(ChecksumLine checksum, Span line) {
    String remark = checksum.remark().isBlank() ? "" : "\n" + checksum.remark().strip();
    return KIND.at(
            line, "This checksum line reads only by accident: it is written " + checksum.spelt())
        .withSafeFix("Spell out the checksum line", checksum.spelt() + remark);
  }

  /** The fix for the header, which may need two edits. */
  @Override
  List<Fix> fixes(ParsedText text, Problem problem) {
    Header.Parsed header = requireNonNull(text.layout().parsedHeader());
    Span line = new Span(header.span().start(), text.text().spanOf(header.line()).end());
    Edit spelt = new Edit(line, header.spelt());
    String remark = header.remark().strip();
    if (remark.isEmpty()) {
      return List.of(Fix.safe("Spell out the header", () -> List.of(spelt)));
    } else if (remark.startsWith("\"")) {
      return List.of(
          Fix.safe(
              "Start a new line after the header",
              () ->
                  List.of(new Edit(line, header.spelt() + "\n" + header.remark().stripLeading()))));
    } else if (text.layout().checksum() == null) {
      return List.of();
    }
    return List.of(
        Fix.safe(
            "Spell out the header, and move the text after it below the checksum line",
            () -> List.of(spelt, text.text().appending(remark + "\n"))));
  }

  /**
   * With a stale checksum the fix is a guess: {@code V} may be what is left of {@code V12}, and 007
   * of 1007.
   */
  @Override
  Fix.Basis basisOfReadyFix(ParsedText text, Problem problem) {
    return Fix.Basis.ofUsualValue(text);
  }
}
