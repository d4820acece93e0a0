package org.graphbase.ide.gb;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.graphbase.document.Document;
import org.graphbase.document.RecordAtCursor;
import org.graphbase.document.index.Entry;
import org.graphbase.graph.Field;
import org.graphbase.text.Position;
import org.graphbase.text.Reference;
import org.jspecify.annotations.Nullable;

/** Finds vertices, for completion and for the prompts of a client. */
public final class VertexQueries {
  private static final int MAX_FOUND = 200;

  /** A vertex, by its reference and its name. */
  public record Found(String vertex, String name) {}

  private VertexQueries() {}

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

  public static @Nullable Found at(GbDocument file, Position cursor) {
    int vertex = RecordAtCursor.vertexAt(file.document, cursor);
    return file.document.isVertex(vertex)
        ? new Found(
            Reference.vertex(vertex).toString(),
            requireNonNull(file.document.records().name(vertex)))
        : null;
  }

  /** The vertex with a reference, and those whose names hold some text. */
  public static List<Found> find(GbDocument file, String query) {
    Set<Found> found = new LinkedHashSet<>();
    Reference reference = Reference.parse(query);
    String name =
        reference != null && reference.isVertex()
            ? file.document.records().name(reference.number())
            : null;
    if (name != null) {
      found.add(new Found(query, name));
    }
    for (Entry entry : named(file.document, query, MAX_FOUND - found.size())) {
      found.add(new Found(Reference.vertex(entry.number()).toString(), entry.name()));
    }
    return List.copyOf(found);
  }
}
