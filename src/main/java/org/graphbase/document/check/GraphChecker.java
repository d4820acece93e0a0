package org.graphbase.document.check;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.function.Supplier;
import org.graphbase.document.buffer.Cores;
import org.graphbase.document.diagnostics.BrokenList;
import org.graphbase.document.diagnostics.MateMismatch;
import org.graphbase.document.diagnostics.WrongSize;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Records;
import org.graphbase.document.index.Value;
import org.graphbase.graph.Field;
import org.graphbase.graph.links.EdgeLayout;
import org.graphbase.graph.links.ListAudit;

/** Finds what is wrong with the graph as a whole, in a file whose records are all in order. */
final class GraphChecker {
  private GraphChecker() {}

  static void check(ParsedText text, Tally tally) {
    Supplier<EdgeLayout> edges = Cores.alongside(text.text().isLarge(), text::edgeLayout);
    if (text.hasSoundLists()) {
      checkMates(text, edges.get().exceptions(), tally);
    } else {
      checkLists(text, tally);
    }
  }

  private static void checkMates(ParsedText text, BitSet pairs, Tally tally) {
    for (int first = pairs.nextSetBit(0); first >= 0; first = pairs.nextSetBit(first + 1)) {
      for (int arc : new int[] {first, first + 1}) {
        if (arc < text.records().arcRecords()) {
          tally.add(MateMismatch.KIND, () -> MateMismatch.of(text, arc));
        }
      }
    }
  }

  private static void checkLists(ParsedText text, Tally tally) {
    Records records = text.records();
    Entry graph = records.owning(Field.N, 0);
    Value n = requireNonNull(graph.value(Field.N));
    Value m = requireNonNull(graph.value(Field.M));
    ListAudit audit = text.audit();
    if (n.number() < 0 || n.number() > records.vertexRecords()) {
      tally.add(WrongSize.KIND, () -> WrongSize.ofN(n, records.vertexRecords()));
    } else if (!audit.isTangled() && m.number() != audit.listedArcs()) {
      tally.add(WrongSize.KIND, () -> WrongSize.ofM(m, n.number(), audit.listedArcs()));
    }
    for (ListAudit.Fault fault : audit.faults()) {
      tally.add(BrokenList.KIND, () -> BrokenList.of(records, audit, fault));
    }
    tally.others += audit.faultCount() - audit.faults().size();
  }
}
