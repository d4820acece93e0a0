package org.graphbase.document.diagnostics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.edit.AccidentFix;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Records;
import org.graphbase.document.inference.RecordShift;
import org.graphbase.document.syntax.Header;
import org.graphbase.format.Format;
import org.graphbase.graph.RecordKind;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;

/** The header's counts differ from the numbers of records. */
public final class RecordCount extends DiagnosticKind {
  public static final RecordCount KIND = new RecordCount();

  private RecordCount() {
    super(
        "record-count",
        Severity.ERROR,
        """
        The header's counts differ from the numbers of records. References are by number, so a lost or doubled record changes
        the meaning of all that follow it. Setting the counts is safe only if [the difference is explained](recovery.md#counts).
        Otherwise the first fix deletes the doubled record or rebuilds the lost one, where the rest of the graph shows it.

        A file that has no checksum line, and stops early or without a line end, gets this as its one message, saying that it
        looks cut off. Its last value may be incomplete, so no fix for that is safe.
        """,
        new Example("9V,12A", "«8»V,12A"),
        new Example("V2,A1,4\n", "V2,A1,4\nV2,A1,4\n"));
  }

  public static Problem of(Header.Parsed header, Records records) {
    boolean vertices = header.vertices() != records.vertexRecords();
    boolean arcs = header.arcs() != records.arcRecords();
    Span span =
        vertices && arcs
            ? countsSpan(header)
            : vertices ? header.verticesSpan() : header.arcsSpan();
    return KIND.at(
        span,
        "The header promises "
            + counts(vertices, header.vertices(), arcs, header.arcs())
            + ", but the file has "
            + counts(vertices, records.vertexRecords(), arcs, records.arcRecords()));
  }

  /**
   * The one problem of a file that stops early.
   *
   * @param kind the kind of record among which it stops
   * @param whole how many of those are whole
   */
  public static Problem cutOff(
      ParsedText parsed, Header.Parsed header, RecordKind kind, int whole) {
    Text text = parsed.text();
    Records records = parsed.records();
    boolean inArcs = kind == RecordKind.ARC;
    Problem problem =
        KIND.at(
            countsSpan(header),
            "This file looks cut off: it ends at line "
                + text.lineCount()
                + ", with no checksum line, after "
                + Words.grouped(whole)
                + " of its "
                + Words.count(
                    inArcs ? header.arcs() : header.vertices(), kind.label() + " record"));
    if (!text.endsWithLineEnd()) {
      return problem.withGuess("Take the last line as whole", text.appending(""));
    }
    return agree(header, records)
        ? problem.withGuess("Insert " + Format.ARCS, text.appending(Format.ARCS + "\n"))
        : problem.withGuess(
            "Set the header's counts to the records that are left", settingCounts(header, records));
  }

  public static boolean agree(Header.Parsed header, Records records) {
    return header.vertices() == records.vertexRecords() && header.arcs() == records.arcRecords();
  }

  /** The edit that makes the header's counts those of the records. */
  public static Edit settingCounts(Header.Parsed header, Records records) {
    return new Edit(countsSpan(header), records.vertexRecords() + "V," + records.arcRecords());
  }

  @Override
  List<Fix> fixes(ParsedText text, Problem problem) {
    Header.Parsed header = requireNonNull(text.layout().parsedHeader());

    Edit edit = settingCounts(header, text.records());
    List<Fix> fixes = new ArrayList<>();
    if (!text.isSealed()) {
      fixes.addAll(undoing(text, RecordKind.VERTEX, problem));
      fixes.addAll(undoing(text, RecordKind.ARC, problem));
    }
    if (RecordShift.isSuspected(text)) {
      fixes.add(Fix.guess("Set the header's counts and keep the records as they are", edit));
    } else {
      fixes.add(0, Fix.safe("Set the header's counts", () -> List.of(edit)));
    }
    return fixes;
  }

  @Override
  boolean mayHaveSafeFix(ParsedText text, Problem problem) {
    return !RecordShift.isSuspected(text);
  }

  /** The fixes that put lost records back or delete doubled ones. */
  static List<Fix> undoing(ParsedText text, RecordKind kind, Problem problem) {
    List<AccidentFix> accidentFixes = RecordShift.accidentFixes(text, kind);
    return accidentFixes.stream()
        .map(
            accidentFix ->
                Fix.of(
                    accidentFix, basisOf(text, kind, accidentFix, accidentFixes.size()), problem))
        .toList();
  }

  /**
   * How far the insertion of a lost record can be trusted. It is a guess, unless it is an arc and
   * all arcs share their values with their mates.
   */
  private static Fix.Basis basisOf(
      ParsedText text, RecordKind kind, AccidentFix accidentFix, int choices) {
    ParsedText fixed = text.edited(accidentFix.edits());
    boolean lost = RecordShift.excess(text, kind) < 0;
    Entry record = (lost ? fixed : text).records().onLine(accidentFix.line());
    if (record == null || record.isUnused()) {
      return Fix.Basis.PLAUSIBLE;
    } else if (lost) {
      return kind == RecordKind.VERTEX || RecordShift.hasTwinArcs(fixed.records())
          ? Fix.Basis.PLAUSIBLE
          : Fix.Basis.GUESS;
    }
    return choices == 1 && RecordShift.isInOrder(fixed) ? Fix.Basis.INFERRED : Fix.Basis.PLAUSIBLE;
  }

  private static Span countsSpan(Header.Parsed header) {
    return new Span(header.verticesSpan().start(), header.arcsSpan().end());
  }

  private static String counts(boolean vertices, long vertexCount, boolean arcs, long arcCount) {
    return (vertices ? Words.count(vertexCount, "vertex record") : "")
        + (vertices && arcs ? " and " : "")
        + (arcs ? Words.count(arcCount, "arc record") : "");
  }
}
