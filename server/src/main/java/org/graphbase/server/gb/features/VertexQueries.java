package org.graphbase.server.gb.features;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.graphbase.document.Document;
import org.graphbase.document.RecordAtCursor;
import org.graphbase.document.index.Entry;
import org.graphbase.graph.Field;
import org.graphbase.graph.links.Reference;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.Handler;
import org.jspecify.annotations.Nullable;

/** Finds vertices, for completion and for the prompts of a client. */
public final class VertexQueries {
  private static final int MAX_FOUND = 200;

  private record Found(String vertex, String name) {}

  private VertexQueries() {}

  public static Map<String, Handler> handlers() {
    return Map.of(
        "graphbase.vertexAt",
        VertexQueries::vertexAt,
        "graphbase.findVertices",
        VertexQueries::find);
  }

  /** The first of the graph's n vertices whose names hold some text, in either case. */
  static List<Entry> named(Document document, String part, int limit) {

    long n = document.size(Field.N);

    List<Entry> found = new ArrayList<>();
    document
        .records()
        .visitNamed(
            part,
            document.layout().sections(),
            entry -> {
              boolean spare = n >= 0 && entry.number() >= n && entry.name().isEmpty();
              if (!spare) {
                found.add(entry);
              }
              return found.size() < limit;
            });
    return found;
  }

  private static @Nullable Object vertexAt(Call call) {
    int vertex = RecordAtCursor.vertexAt(call.document(), call.arguments().position(1));
    return call.document().isVertex(vertex)
        ? new Found(
            Reference.vertex(vertex).toString(),
            requireNonNull(call.document().records().name(vertex)))
        : null;
  }

  private static Object find(Call call) {
    String query =
        Objects.requireNonNullElse(call.arguments().optionalString(1, "the text to find"), "");
    Set<Found> found = new LinkedHashSet<>();
    Reference reference = Reference.parse(query);
    String name =
        reference != null && reference.isVertex()
            ? call.document().records().name(reference.number())
            : null;
    if (name != null) {
      found.add(new Found(query, name));
    }
    for (Entry entry : named(call.document(), query, MAX_FOUND - found.size())) {
      found.add(new Found(Reference.vertex(entry.number()).toString(), entry.name()));
    }
    return List.copyOf(found);
  }
}
