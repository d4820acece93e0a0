package org.graphbase.document.fix;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.graphbase.document.Document;
import org.graphbase.document.edit.RecordEdits;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Records;
import org.graphbase.document.index.Value;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.format.RecordWriter;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.RecordKind;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;

/** Counts n and m. */
final class SizeFixes {
  private SizeFixes() {}

  static List<Fix> of(Document document, Problem problem) {
    Entry graph = requireNonNull(document.records().get(RecordKind.GRAPH, 0));
    Value value = requireNonNull(graph.valueAt(problem.span().end()));
    Field field = requireNonNull(value.field());
    long right =
        field == Field.N ? usedVertices(document.records()) : document.audit().listedArcs();
    return List.of(
        Fix.guess(
            "Set " + field.label() + " to " + right,
            () -> RecordEdits.changeOne(document, graph, value, Long.toString(right))));
  }

  /** For an id that stands alone. */
  static List<Fix> counted(Document document, Entry graph) {
    Supplier<List<Edit>> edits =
        () -> List.of(graph.rewritten(withSizes(document, graph.spellings())));
    return List.of(Fix.safe("Count n and m", edits));
  }

  static List<Fix> newGraphRecord(Document document) {
    Supplier<List<Edit>> edits =
        () -> {
          String record = RecordWriter.layOut(withSizes(document, List.of("\"untitled\"")));
          return List.of(Edit.beforeLine(document.layout().sections().graphEnd(), record + "\n"));
        };
    return List.of(Fix.guess("Add a graph record", edits));
  }

  /** Arcs are counted by their tips, not by their lists, whose links may still await a fix. */
  private static List<String> withSizes(Document document, List<String> id) {
    Records records = document.records();
    List<String> spellings = new ArrayList<>(id);
    spellings.add(Integer.toString(usedVertices(records)));
    spellings.add(Integer.toString(records.arcsWithTips()));
    return spellings;
  }

  /** The number of vertex records, less the spare ones at the end: no name and no arcs. */
  private static int usedVertices(Records records) {
    int used = records.vertexRecords();
    int fewest = Math.max(0, used - GraphBuilder.SPARE_VERTICES);
    while (used > fewest && isSpare(requireNonNull(records.get(RecordKind.VERTEX, used - 1)))) {
      used--;
    }
    return used;
  }

  private static boolean isSpare(Entry vertex) {
    Value arcs = vertex.value(Field.ARCS);
    return vertex.name().isEmpty() && (arcs == null || arcs.kind() != ValueKind.ARC);
  }
}
