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
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.links.ListAudit;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;

/** An n or an m that the records do not bear out. */
public final class WrongSize extends DiagnosticKind {
  public static final WrongSize KIND = new WrongSize();

  private WrongSize() {
    super(
        "graph-size",
        Severity.WARNING,
        """
        n is negative or more than the number of vertex records, or m is not the number of arcs
        in the first n lists. If a wrong link has cut arcs off from their list, the first fix
        mends that link.
        """,
        new Example("\"house\",5,12", "\"house\",5,«14»"));
  }

  public static Problem ofN(Value n, int records) {
    return KIND.at(
        n.span(),
        "n is "
            + n.number()
            + ", but must lie from 0 to "
            + records
            + ", the number of vertex records");
  }

  public static Problem ofM(Value m, long n, long listed) {
    return KIND.at(
        m.span(),
        "m is "
            + m.number()
            + ", but the lists of the first "
            + Words.count(n, "vertex", "vertices")
            + " hold "
            + Words.count(listed, "arc"));
  }

  /**
   * The values of a graph record for an id. Arcs are counted by their tips, not by their lists,
   * whose links may still await a fix.
   */
  static List<String> counted(Records records, String id) {
    return List.of(
        id, Integer.toString(usedVertices(records)), Integer.toString(records.arcsWithTips()));
  }

  @Override
  List<Fix> fixes(ParsedText text, Problem problem) {
    Records records = text.records();
    Entry graph = records.owning(Field.N, 0);
    if (problem.span().equals(graph.spanOf(Field.N))) {
      return List.of(setting(text, graph, Field.N, usedVertices(records)));
    }
    List<Fix> fixes = new ArrayList<>();
    long listed = text.audit().listedArcs();
    if (text.size(Field.M) == records.arcsWithTips()) {
      // Since m fits the arcs in use, the mistake more likely lies in a link, or in n.
      fixes.addAll(Fix.ofLink(text, new LinkInference(text).fixesForLists(Graph.NONE), problem));
      fixes.addAll(raisingN(text));
    }
    fixes.add(setting(text, graph, Field.M, listed));
    return fixes;
  }

  /** The fix that takes in the used records past the first n, if that leaves the lists sound. */
  static List<Fix> raisingN(ParsedText text) {
    Records records = text.records();
    int vertices = usedVertices(records);
    return vertices > text.size(Field.N)
            && ListAudit.passes(records.flattened(), vertices, text.size(Field.M))
        ? List.of(setting(text, records.owning(Field.N, 0), Field.N, vertices))
        : List.of();
  }

  private static Fix setting(ParsedText text, Entry graph, Field field, long right) {
    return new Fix(
        "Set " + field.label() + " to " + right,
        Fix.Basis.PLAUSIBLE,
        false,
        () ->
            RecordEdits.changeOne(
                text, graph, requireNonNull(graph.value(field)), Long.toString(right)));
  }

  /** The number of vertex records, less the spare ones at the end: no name and no arcs. */
  private static int usedVertices(Records records) {
    int used = records.vertexRecords();
    int fewest = Math.max(0, used - GraphBuilder.SPARE_VERTICES);
    while (used > fewest && isSpare(records.owning(Field.NAME, used - 1))) {
      used--;
    }
    return used;
  }

  private static boolean isSpare(Entry vertex) {
    Value arcs = vertex.value(Field.ARCS);
    return vertex.name().isEmpty() && (arcs == null || arcs.kind() != ValueKind.ARC);
  }
}
