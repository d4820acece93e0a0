package org.graphbase.document.diagnostics;

import static java.util.Objects.requireNonNull;

import org.graphbase.document.Document;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Records;
import org.graphbase.document.index.Value;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.ListAudit;
import org.graphbase.graph.links.Reference;
import org.graphbase.support.Words;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;

/** Finds what is wrong with the graph as a whole, in a file whose records are all in order. */
final class GraphChecker {
  private GraphChecker() {}

  static void check(Document document, Tally tally) {
    Records records = document.records();
    Entry graph = requireNonNull(records.get(RecordKind.GRAPH, 0));
    Value n = requireNonNull(graph.value(Field.N));
    Value m = requireNonNull(graph.value(Field.M));
    if (ListAudit.passes(records.flattened(), n.number(), m.number())) {
      return;
    }
    ListAudit audit = document.audit();
    if (n.number() < 0 || n.number() > records.vertexRecords()) {
      String message =
          "n is "
              + n.number()
              + ", but must lie from 0 to "
              + records.vertexRecords()
              + ", the number of vertex records";
      tally.add(Code.GRAPH_SIZE, () -> new Problem(Code.GRAPH_SIZE, n.span(), message));
    } else if (!audit.isTangled() && m.number() != audit.listedArcs()) {
      String message =
          "m is "
              + m.number()
              + ", but the lists of the first "
              + Words.count(n.number(), "vertex", "vertices")
              + " hold "
              + Words.count(audit.listedArcs(), "arc");
      tally.add(Code.GRAPH_SIZE, () -> new Problem(Code.GRAPH_SIZE, m.span(), message));
    }
    for (ListAudit.Fault fault : audit.faults()) {
      tally.add(Code.ARC_LIST, () -> problem(records, audit, fault));
    }
    tally.others += audit.faultCount() - audit.faults().size();
  }

  private static Problem problem(Records records, ListAudit audit, ListAudit.Fault fault) {
    String list = "The arc list of " + vertex(records, fault.vertex());
    if (fault.trouble() == ListAudit.Trouble.NO_TIP) {
      return new Problem(
          Code.ARC_LIST,
          span(records, Field.TIP, fault.arc()),
          list + " holds this arc, whose tip is 0: an arc in a list must lead to a vertex");
    }
    Span link =
        fault.previous() == Graph.NONE
            ? span(records, Field.ARCS, fault.vertex())
            : span(records, Field.NEXT, fault.previous());
    return new Problem(
        Code.ARC_LIST,
        link,
        fault.trouble() == ListAudit.Trouble.LOOPS
            ? list + " loops back to " + Reference.arc(fault.arc()) + ": a list must end with 0"
            : list
                + " joins that of "
                + vertex(records, audit.owner(fault.arc()))
                + " at "
                + Reference.arc(fault.arc())
                + ": an arc belongs to one list");
  }

  private static String vertex(Records records, int number) {
    String name = requireNonNull(records.name(number));
    return Reference.vertex(number).withName(name);
  }

  private static Span span(Records records, Field field, int number) {
    return requireNonNull(requireNonNull(records.get(field.owner(), number)).value(field)).span();
  }
}
