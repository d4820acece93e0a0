package org.graphbase.server.gb.features;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.graphbase.document.index.ArcLists;
import org.graphbase.document.index.Entry;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.graph.internal.VertexNames;
import org.graphbase.graph.links.Links;
import org.graphbase.graph.links.Reference;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.Handler;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** Finds edges, for the prompts of a client. */
public final class EdgeQueries {
  private static final int MAX_FOUND = 200;

  /**
   * One edge.
   *
   * @param arc the reference of one of its arcs
   * @param values that arc's length and utility fields, by which parallel edges differ
   */
  private record Found(String arc, String values) {}

  private EdgeQueries() {}

  public static Map<String, Handler> handlers() {
    return Map.of(
        "graphbase.edgeAt", EdgeQueries::edgeAt, "graphbase.findEdges", EdgeQueries::find);
  }

  /** Arguments: the file, a line and a character. Only an arc's own record stands for its edge. */
  private static @Nullable Object edgeAt(Call call) {
    Entry entry = call.document().records().onLine(call.arguments().position(1).line());
    boolean listed =
        entry != null
            && entry.kind() == RecordKind.ARC
            && ArcLists.owner(call.document(), entry.number()) != Graph.NONE;
    return entry != null && listed ? found(entry) : null;
  }

  /** Arguments: the file and two vertices. The newest edge comes first. */
  private static Object find(Call call) {
    EdgeView view = EdgeView.of(call.graph());
    int from = VertexNames.referenceFirst(view.graph(), call.arguments().string(1, "a vertex"));
    int to = VertexNames.referenceFirst(view.graph(), call.arguments().string(2, "a vertex"));
    return Arrays.stream(Links.arcsOf(view.graph(), from))
        .filter(arc -> view.graph().tip(arc) == to)
        .map(arc -> from == to ? view.arc(view.edgeOf(arc)) : arc)
        .distinct()
        .limit(MAX_FOUND)
        .mapToObj(arc -> found(call.document().records().owning(Field.TIP, arc)))
        .toList();
  }

  private static Found found(Entry arc) {
    return new Found(
        Reference.arc(arc.number()).toString(),
        arc.values().stream()
            .skip(2)
            .map(value -> (value.field() == Field.LEN ? "length " : "") + Words.shown(value.text()))
            .collect(Collectors.joining(", ")));
  }
}
