package org.graphbase.server.gb.actions;

import com.google.gson.JsonNull;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.graphbase.document.Document;
import org.graphbase.document.RecordAtCursor;
import org.graphbase.document.index.ArcLists;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Records;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.Reference;
import org.graphbase.server.gb.features.Wording;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.text.Position;
import org.graphbase.text.Span;

/** Offers the changes to the graph that suit the record under the cursor, or the selected ones. */
final class StructureActions {
  private StructureActions() {}

  static List<CodeAction> of(DocumentFile file, Span span) {
    Document document = file.document();
    if (!document.localReport().restorable()) {
      return List.of();
    }
    Records records = document.records();
    List<CodeAction> actions = new ArrayList<>();
    Entry entry = records.onLine(span.start().line());
    int tip =
        entry != null && entry.kind() == RecordKind.ARC ? records.tip(entry.number()) : Graph.NONE;
    int owner = entry != null && tip >= 0 ? ArcLists.owner(document, entry.number()) : Graph.NONE;
    if (entry != null && owner != Graph.NONE) {
      String title =
          "Delete this edge from " + Wording.of(records, owner) + " to " + Wording.of(records, tip);
      actions.add(
          action(
              title,
              StructureCommands.DELETE_EDGE,
              file.uri(),
              Reference.arc(entry.number()).toString()));
      actions.addAll(lengthActions(file, owner, entry.number()));
    }
    int vertex = vertexAt(document, span.start());
    if (vertex != Graph.NONE) {
      String name = Wording.of(records, vertex);
      int other = vertexAt(document, lastSelected(span));
      actions.add(
          other == Graph.NONE || other == vertex
              ? action(
                  "Add an edge from " + name + " to...",
                  StructureCommands.ADD_EDGE,
                  file.uri(),
                  Reference.vertex(vertex).toString(),
                  JsonNull.INSTANCE,
                  StructureCommands.ASK)
              : action(
                  "Add an edge from " + name + " to " + Wording.of(records, other),
                  StructureCommands.ADD_EDGE,
                  file.uri(),
                  Reference.vertex(vertex).toString(),
                  Reference.vertex(other).toString(),
                  StructureCommands.ASK));
      actions.add(
          action(
              "Delete the vertex " + name,
              StructureCommands.DELETE_VERTEX,
              file.uri(),
              Reference.vertex(vertex).toString()));
    }
    actions.add(action("Add a vertex", StructureCommands.ADD_VERTEX, file.uri()));
    return actions;
  }

  /** A length that was typed into one arc of an edge is also offered for both. */
  private static List<CodeAction> lengthActions(DocumentFile file, int owner, int arc) {
    Records records = file.document().records();
    String reference = Reference.arc(arc).toString();
    CodeAction asking =
        action(
            "Set the length of this edge...", StructureCommands.SET_LENGTH, file.uri(), reference);
    long length = ArcLists.length(records, arc);
    int mate = ArcLists.mate(records, owner, arc);
    return mate == Graph.NONE || ArcLists.length(records, mate) == length
        ? List.of(asking)
        : List.of(
            action(
                "Set the length of this edge to " + length,
                StructureCommands.SET_LENGTH,
                file.uri(),
                reference,
                Long.toString(length)),
            asking);
  }

  /** A selection of whole lines ends at the start of the line after them. */
  private static Position lastSelected(Span span) {
    Position end = span.end();
    return end.column() == 0 && end.line() > span.start().line()
        ? new Position(end.line() - 1, 0)
        : end;
  }

  private static int vertexAt(Document document, Position position) {
    int vertex = RecordAtCursor.vertexAt(document, position);
    return vertex < document.size(Field.N) ? vertex : Graph.NONE;
  }

  private static CodeAction action(String title, String command, Object... arguments) {
    return Protocol.action(CodeActionKind.Refactor, title, command, arguments);
  }
}
