package org.graphbase.ide.gb;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graphbase.document.index.ArcLists;
import org.graphbase.document.index.Entry;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.VertexNames;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.graph.links.Links;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Position;
import org.graphbase.text.Reference;
import org.jspecify.annotations.Nullable;

/** Finds edges, for the prompts of a client. */
public final class EdgeQueries {
  private static final int MAX_FOUND = 200;
  private static final int MAX_COMMON = 5;

  /**
   * One edge.
   *
   * @param arc the reference of one of its arcs
   * @param values that arc's length and utility fields, by which parallel edges differ
   */
  public record Found(String arc, String values) {}

  private EdgeQueries() {}

  /**
   * The edge whose arc record the cursor is on, or null. A mere reference to an arc does not count.
   */
  public static @Nullable Found at(GbDocument file, Position cursor) {
    Entry entry = file.document.records().onLine(cursor.line());
    boolean listed =
        entry != null
            && entry.kind() == RecordKind.ARC
            && ArcLists.owner(file.document, entry.number()) != Graph.NONE;
    return entry != null && listed ? found(entry) : null;
  }

  /**
   * The edges between two vertices, each given by its reference or its name. The newest comes
   * first.
   */
  public static List<Found> between(GbDocument file, String one, String other) {
    EdgeView view = EdgeView.of(file.graph());
    int from = VertexNames.referenceFirst(view.graph(), one);
    int to = VertexNames.referenceFirst(view.graph(), other);
    return Arrays.stream(Links.arcsOf(view.graph(), from))
        .filter(arc -> view.graph().tip(arc) == to)
        .map(arc -> from == to ? view.arc(view.edgeOf(arc)) : arc)
        .distinct()
        .limit(MAX_FOUND)
        .mapToObj(arc -> found(file.document.records().owning(Field.TIP, arc)))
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

  /** The lengths that the most arcs have, the commonest first. */
  public static List<Long> commonLengths(Graph graph) {
    Topology topology = Topology.of(graph);
    Map<Long, Integer> counts = new HashMap<>();
    for (int slot = 0; slot < topology.arcCount(); slot++) {
      counts.merge(graph.length(topology.arc(slot)), 1, Integer::sum);
    }
    return counts.entrySet().stream()
        .sorted(
            Map.Entry.<Long, Integer>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(MAX_COMMON)
        .map(Map.Entry::getKey)
        .toList();
  }
}
