package org.graphbase.document.diagnostics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graphbase.document.edit.AccidentFix;
import org.graphbase.document.edit.RecordEdits;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Extremes;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Records;
import org.graphbase.document.index.Value;
import org.graphbase.document.inference.LinkInference;
import org.graphbase.document.inference.RecordShift;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.format.Format;
import org.graphbase.graph.Field;
import org.graphbase.graph.RecordKind;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Reference;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;

/** A reference past the last vertex record, or past the last arc record. */
public final class BadReference extends DiagnosticKind {
  public static final BadReference VERTEX =
      new BadReference(
          "vertex-range",
          """
          A reference leads past the last vertex record. Records count from 0. In an undirected
          graph the first fix for a tip is the vertex whose list holds the arc's mate. Elsewhere the fixes guess that one digit is too many.

          One fix is safe, unless the checksum is stale: if no reference in the file is `V0` or `A0`, and the largest of
          each kind equals its number of records, the file counts from 1, and every reference is lowered.
          """,
          new Example("V4,A5,3", "«V44»,A5,3"));

  public static final BadReference ARC =
      new BadReference(
          "arc-range",
          """
          A reference leads past the last arc record. In a list, the first fix is the arc that
          nothing links to any more. The other fixes are those of [vertex-range](#vertex-range).
          """,
          new Example("V3,A4,3", "V3,«A44»,3"));

  private BadReference(String code, String explanation, Example example) {
    super(code, Severity.ERROR, explanation, example);
  }

  public static BadReference to(RecordKind target) {
    return target == RecordKind.VERTEX ? VERTEX : ARC;
  }

  public static Problem of(RecordView record, int index, RecordKind target, long count) {
    return of(record.span(index), record.shown(index), target, count);
  }

  /**
   * The problem of a reference that is spelt as {@code shown}, in a file with {@code count} such
   * records.
   */
  public static Problem of(Span span, String shown, RecordKind target, long count) {
    String existing =
        count == 0
            ? ""
            : ", "
                + Entry.label(target, 0)
                + (count == 1 ? "" : " to " + Entry.label(target, count - 1));
    return to(target)
        .at(
            span,
            shown
                + " does not exist: this file has "
                + Words.count(count, target.label() + " record")
                + existing);
  }

  /**
   * The fixes that the graph's structure calls for, if the problem lies in a field tip, next or
   * arcs.
   */
  static List<Fix> inferred(ParsedText text, Problem problem) {
    Entry entry = text.records().onLine(problem.line());
    Value value = entry == null ? null : entry.valueAt(problem.span().start());
    Field field = value == null ? null : value.field();
    if (entry == null
        || (field != Field.TIP && field != Field.NEXT && field != Field.ARCS)
        || entry.values().size() != text.records().schema().fields(entry.kind()).size()) {
      return List.of();
    }
    return Fix.ofLink(text, LinkInference.fixesFor(text, field, entry.number()), problem);
  }

  @Override
  List<Fix> fixes(ParsedText text, Problem problem) {
    List<Fix> fixes = new ArrayList<>();
    RecordKind target = this == VERTEX ? RecordKind.VERTEX : RecordKind.ARC;
    Entry entry = requireNonNull(text.records().onLine(problem.line()));
    Value value = requireNonNull(entry.valueAt(problem.span().start()));
    if (countsFromOne(text.records())) {
      Supplier<List<Edit>> edits = () -> RecordEdits.changeAll(text, BadReference::lowered);
      fixes.add(
          Fix.of(Fix.Basis.ofUsualValue(text), "Lower every reference by 1, to count from 0", edits)
              .overWholeFile());
    } else if (followsFromLoss(text, problem, target)) {
      fixes.addAll(RecordCount.undoing(text, target, problem));
    } else {
      fixes.addAll(inferred(text, problem));
      if (fixes.isEmpty()) {
        fixes.addAll(guesses(text, entry, value));
      }
    }
    if (value.field() != Field.TIP
        && fixes.stream().noneMatch(fix -> fix.action().endsWith(" to 0"))) {
      fixes.add(Fix.guess("Set it to 0", new Edit(problem.span(), "0")));
    }
    return fixes;
  }

  @Override
  boolean mayHaveSafeFix(ParsedText text, Problem problem) {
    return countsFromOne(text.records());
  }

  /** Whether the reference would be right if the file had the records that its header promises. */
  private static boolean followsFromLoss(ParsedText text, Problem problem, RecordKind target) {
    Reference reference = Reference.parse(text.text().slice(problem.span()));
    return reference != null
        && reference.number() < text.records().count(target) - RecordShift.excess(text, target);
  }

  /**
   * Guesses for a reference that is out of range: those with one digit fewer. If none suits a tip,
   * the nearest of the first n vertices.
   */
  static List<Fix> guesses(ParsedText text, Entry entry, Value value) {
    boolean isTip = value.field() == Field.TIP;
    RecordKind target = value.kind() == ValueKind.ARC ? RecordKind.ARC : RecordKind.VERTEX;
    String written = value.source();
    List<Reference> guesses =
        IntStream.range(1, Math.min(written.length(), Format.MAX_LINE))
            .mapToObj(at -> Reference.parse(written.substring(0, at) + written.substring(at + 1)))
            .filter(
                shorter ->
                    shorter != null
                        && (isTip
                            ? text.isVertex(shorter.number())
                            : shorter.number() < text.records().count(target)))
            .distinct()
            .toList();
    long nearest = Math.min(value.number(), text.size(Field.N) - 1);
    if (guesses.isEmpty() && isTip && text.isVertex(nearest)) {
      guesses = List.of(Reference.vertex(nearest));
    }
    return guesses.stream()
        .map(guess -> AccidentFix.changing(text, entry, value, guess.toString()))
        .map(accidentFix -> Fix.of(Fix.Basis.GUESS, accidentFix.action(), accidentFix::edits))
        .toList();
  }

  /**
   * Whether the references seem to count from 1: none is to record 0, and the largest of each kind
   * equals the number of records.
   */
  private static boolean countsFromOne(Records records) {
    for (RecordKind kind : List.of(RecordKind.VERTEX, RecordKind.ARC)) {
      Extremes references = records.references(kind);
      if (references.highest() >= 0
          && (references.lowest() == 0 || references.highest() != records.count(kind))) {
        return false;
      }
    }
    // Renumbering would skip a garbled record, and afterwards nothing would show that its
    // references were still the old ones.
    return !records.anyGarbled();
  }

  private static List<String> lowered(Entry entry) {
    List<String> spellings = new ArrayList<>();
    for (Value value : entry.values()) {
      RecordKind target = value.kind().target();
      spellings.add(target == null ? value.unbroken() : Entry.label(target, value.number() - 1));
    }
    return spellings;
  }
}
