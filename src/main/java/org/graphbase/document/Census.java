package org.graphbase.document;

import org.graphbase.graph.RecordKind;

/** What some records amount to: how many there are, their shapes, and how far they refer. */
final class Census {
  private final int[] counts = new int[3];
  private final Shapes[] shapes = {new Shapes(), new Shapes(), new Shapes()};
  private final Extremes vertexReferences = new Extremes();
  private final Extremes arcReferences = new Extremes();

  /** Whether the values of any record cannot be told apart. */
  boolean garbled;

  boolean foreignNull;

  int count(RecordKind kind) {
    return counts[kind.ordinal()];
  }

  Shapes shapes(RecordKind kind) {
    return shapes[kind.ordinal()];
  }

  /** The references to vertices, or those to arcs. */
  Extremes references(RecordKind target) {
    return target == RecordKind.VERTEX ? vertexReferences : arcReferences;
  }

  void add(RecordKind kind, Values values) {
    counts[kind.ordinal()]++;
    garbled |= values.garbled;
    if (!values.garbled && values.count <= Shapes.MAX_VALUES) {
      shapes(kind).add(values);
    }
    for (int index = 0; index < values.count; index++) {
      foreignNull |= values.kinds[index] == ValueKind.FOREIGN_NULL;
      RecordKind target = values.kinds[index].target();
      if (target != null) {
        references(target).add(values.numbers[index]);
      }
    }
  }

  void addAll(Census other) {
    for (int kind = 0; kind < counts.length; kind++) {
      if (other.counts[kind] > 0) {
        counts[kind] += other.counts[kind];
        shapes[kind].addAll(other.shapes[kind]);
      }
    }
    garbled |= other.garbled;
    foreignNull |= other.foreignNull;
    vertexReferences.addAll(other.vertexReferences);
    arcReferences.addAll(other.arcReferences);
  }
}
