package org.graphbase.ide.gb;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.index.ArcLists;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Records;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.text.Position;
import org.graphbase.text.Reference;
import org.graphbase.text.Span;

/** Offers the changes to the graph that suit the record under the cursor, or the selected ones. */
public final class StructureActions {
  /** The kinds of change. */
  public enum Kind {
    ADD_VERTEX,
    ADD_EDGE,
    DELETE_EDGE,
    DELETE_VERTEX,
    SET_LENGTH
  }

  /** A change on offer, with the references or the length that it is about. */
  public record Offer(String title, Kind kind, List<String> subjects) {}

  private StructureActions() {}

  public static List<Offer> of(GbDocument file, Span span) {
    Document document = file.document;
    if (!document.localReport().restorable()) {
      return List.of();
    }
    Records records = document.records();
    List<Offer> actions = new ArrayList<>();
    Entry entry = records.onLine(span.start().line());
    int tip =
        entry != null && entry.kind() == RecordKind.ARC ? records.tip(entry.number()) : Graph.NONE;
    int owner = entry != null && tip >= 0 ? ArcLists.owner(document, entry.number()) : Graph.NONE;
    if (entry != null && owner != Graph.NONE) {
      String title =
          "Delete this edge from " + Wording.of(records, owner) + " to " + Wording.of(records, tip);
      actions.add(action(title, Kind.DELETE_EDGE, Reference.arc(entry.number()).toString()));
      actions.addAll(lengthActions(file, owner, entry.number()));
    }
    int vertex = file.vertexAt(span.start());
    if (vertex != Graph.NONE) {
      String name = Wording.of(records, vertex);
      int other = file.vertexAt(lastSelected(span));
      actions.add(
          other == Graph.NONE || other == vertex
              ? action(
                  "Add an edge from " + name + " to...",
                  Kind.ADD_EDGE,
                  Reference.vertex(vertex).toString())
              : action(
                  "Add an edge from " + name + " to " + Wording.of(records, other),
                  Kind.ADD_EDGE,
                  Reference.vertex(vertex).toString(),
                  Reference.vertex(other).toString()));
      actions.add(
          action(
              "Delete the vertex " + name,
              Kind.DELETE_VERTEX,
              Reference.vertex(vertex).toString()));
    }
    actions.add(action("Add a vertex", Kind.ADD_VERTEX));
    return actions;
  }

  /**
   * The offers to set an edge's length. If its two arcs differ, the length typed into this one is
   * offered for both.
   */
  private static List<Offer> lengthActions(GbDocument file, int owner, int arc) {
    Records records = file.document.records();
    String reference = Reference.arc(arc).toString();
    Offer asking = action("Set the length of this edge...", Kind.SET_LENGTH, reference);
    long length = ArcLists.length(records, arc);
    int mate = ArcLists.mate(records, owner, arc);
    return mate == Graph.NONE || ArcLists.length(records, mate) == length
        ? List.of(asking)
        : List.of(
            action(
                "Set the length of this edge to " + length,
                Kind.SET_LENGTH,
                reference,
                Long.toString(length)),
            asking);
  }

  /**
   * The last position of a selection. One of whole lines ends at the start of the next line, which
   * is not meant.
   */
  private static Position lastSelected(Span span) {
    Position end = span.end();
    return end.column() == 0 && end.line() > span.start().line()
        ? new Position(end.line() - 1, 0)
        : end;
  }

  private static Offer action(String title, Kind kind, String... subjects) {
    return new Offer(title, kind, List.of(subjects));
  }
}
