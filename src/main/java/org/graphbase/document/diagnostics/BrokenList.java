package org.graphbase.document.diagnostics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.edit.AccidentFix;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Records;
import org.graphbase.document.index.Value;
import org.graphbase.document.inference.LinkInference;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.format.Format;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.links.ListAudit;
import org.graphbase.text.Problem;
import org.graphbase.text.Reference;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;

/** An arc list that a program cannot follow. */
public final class BrokenList extends DiagnosticKind {
  public static final BrokenList KIND = new BrokenList();

  private BrokenList() {
    super(
        "arc-list",
        Severity.WARNING,
        """
        A vertex's arc list loops, joins another vertex's list, or holds an arc whose tip is not among the first n vertices:
        `0`, `1` or a spare record. A program that follows it would hang, count arcs twice or crash. The fixes are the changes
        of one link that leave fewer faults; the wrong link may be on another line than the message.

        This and `graph-size` are checked once the file has no error but in its checksum.
        """,
        new Example("V2,A1,4", "V2,«A6»,4"),
        new Example("V4,A5,3", "«V5»,A5,3"));
  }

  public static Problem of(Records records, ListAudit audit, ListAudit.Fault fault) {
    String list = "The arc list of " + records.label(fault.vertex());
    if (fault.trouble() == ListAudit.Trouble.BAD_TIP) {
      int tip = records.tip(fault.arc());
      return KIND.at(
          records.owning(Field.TIP, fault.arc()).spanOf(Field.TIP),
          list
              + " holds this arc, whose tip is "
              + Format.pointer(FieldType.VERTEX, tip)
              + (tip < 0
                  ? ": an arc in a list must lead to a vertex"
                  : ", a spare record: an arc must lead to one of the first n vertices"));
    }
    Span link =
        fault.previous() == Graph.NONE
            ? records.owning(Field.ARCS, fault.vertex()).spanOf(Field.ARCS)
            : records.owning(Field.NEXT, fault.previous()).spanOf(Field.NEXT);
    Reference arc = Reference.arc(fault.arc());
    return KIND.at(
        link,
        fault.trouble() == ListAudit.Trouble.LOOPS
            ? list + " loops back to " + arc + ": a list must end with 0"
            : list
                + " joins that of "
                + records.label(audit.owner(fault.arc()))
                + " at "
                + arc
                + ": an arc belongs to one list");
  }

  @Override
  List<Fix> fixes(ParsedText text, Problem problem) {
    Entry entry = requireNonNull(text.records().onLine(problem.line()));
    Value value = requireNonNull(entry.valueAt(problem.span().start()));
    LinkInference inference = new LinkInference(text);
    if (value.field() != Field.TIP) {
      return Fix.ofLink(text, inference.fixesForLists((int) value.number()), problem);
    }
    List<AccidentFix> accidentFixes = inference.fixesFor(Field.TIP, entry.number());
    if (accidentFixes.isEmpty() && value.kind() == ValueKind.ZERO) {
      accidentFixes = inference.fixesForLists(entry.number());
    }
    List<Fix> fixes = new ArrayList<>(Fix.ofLink(text, accidentFixes, problem));
    fixes.addAll(WrongSize.raisingN(text));
    return fixes.isEmpty() ? BadReference.guesses(text, entry, value) : fixes;
  }
}
