package org.graphbase.document.diagnostics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.edit.RecordEdits;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Records;
import org.graphbase.document.index.Value;
import org.graphbase.document.inference.LinkInference;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.text.Problem;
import org.graphbase.text.Reference;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;

/** The two arcs of an edge disagree. */
public final class MateMismatch extends DiagnosticKind {
  public static final MateMismatch KIND = new MateMismatch();

  private MateMismatch() {
    super(
        "mate",
        Severity.INFO,
        """
        At least three quarters of the arcs lie beside their reverses with equal lengths, as the
        two arcs of an edge do, and these two do not. Left so, the graph is no longer a plain
        undirected one. The message is on both arcs, and is given once the lists are sound.
        """,
        new Example("V2,A1,4", "V2,A1,«7»"),
        new Example("V4,A5,3", "«V3»,A5,3"));
  }

  /** The problem of one arc of a pair that disagrees. */
  public static Problem of(ParsedText text, int arc) {
    Records records = text.records();
    Entry entry = records.owning(Field.TIP, arc);
    Reference mate = Reference.arc(arc ^ 1);
    if (areReverses(text, arc)) {
      return ofLengths(
          entry.spanOf(Field.LEN),
          arc,
          length(entry).number(),
          length(records.owning(Field.LEN, arc ^ 1)).number());
    }
    return KIND.at(
        entry.spanOf(Field.TIP),
        "This arc "
            + course(text, arc)
            + ", and "
            + mate
            + " "
            + course(text, arc ^ 1)
            + ": the two arcs of an edge lie side by side, and lead opposite ways");
  }

  public static Problem ofLengths(Span span, int arc, long length, long ofMate) {
    return KIND.at(
        span,
        "This arc has the length "
            + length
            + ", and its mate "
            + Reference.arc(arc ^ 1)
            + " has "
            + ofMate
            + ": the two arcs of an edge have one length");
  }

  @Override
  List<Fix> fixes(ParsedText text, Problem problem) {
    Entry entry = requireNonNull(text.records().onLine(problem.line()));
    int arc = entry.number();
    List<Fix> fixes = new ArrayList<>();
    if (areReverses(text, arc)) {
      Entry mate = text.records().owning(Field.LEN, arc ^ 1);
      fixes.add(
          copyingLength(
              text,
              entry,
              mate,
              "Give the mate " + Reference.arc(arc ^ 1) + " this arc's length of "));
      fixes.add(copyingLength(text, mate, entry, "Give this arc its mate's length of "));
    } else if (isListed(text, arc) && isListed(text, arc ^ 1)) {
      LinkInference inference = new LinkInference(text);
      fixes.addAll(Fix.ofLink(text, inference.fixesFor(Field.TIP, arc), problem));
      fixes.addAll(Fix.ofLink(text, inference.fixesFor(Field.TIP, arc ^ 1), problem));
    }
    return fixes;
  }

  private static Fix copyingLength(ParsedText text, Entry from, Entry to, String title) {
    String length = Long.toString(length(from).number());
    return new Fix(
        title + length,
        Fix.Basis.INFERRED,
        false,
        () -> RecordEdits.changeOne(text, to, length(to), length));
  }

  private static boolean areReverses(ParsedText text, int arc) {
    Records records = text.records();
    return text.edgeLayout().reversed()
        || (isListed(text, arc)
            && isListed(text, arc ^ 1)
            && records.tip(arc) == text.audit().owner(arc ^ 1)
            && records.tip(arc ^ 1) == text.audit().owner(arc));
  }

  private static boolean isListed(ParsedText text, int arc) {
    return arc < text.records().arcRecords() && text.audit().owner(arc) != Graph.NONE;
  }

  private static String course(ParsedText text, int arc) {
    Records records = text.records();
    if (!isListed(text, arc)) {
      return arc < records.arcRecords() ? "is in no list" : "does not exist";
    }
    int tip = records.tip(arc);
    return "leads from "
        + records.label(text.audit().owner(arc))
        + " to "
        + (tip < 0 ? "no vertex" : records.label(tip));
  }

  private static Value length(Entry arc) {
    return requireNonNull(arc.value(Field.LEN));
  }
}
