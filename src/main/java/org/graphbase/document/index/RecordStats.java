package org.graphbase.document.index;

import org.graphbase.document.syntax.ParsedRecord;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.graph.RecordKind;

/**
 * Totals over some records: their number, their field signatures, and their lowest and highest
 * references.
 */
public final class RecordStats {
  private final int[] counts = new int[3];
  private final FieldSignatures[] signatures = {
    new FieldSignatures(), new FieldSignatures(), new FieldSignatures()
  };
  private final Extremes vertexReferences = new Extremes();
  private final Extremes arcReferences = new Extremes();

  /** Whether the values of any record cannot be told apart. */
  boolean garbled;

  boolean foreignNull;

  public int count(RecordKind kind) {
    return counts[kind.ordinal()];
  }

  public FieldSignatures signatures(RecordKind kind) {
    return signatures[kind.ordinal()];
  }

  /** The references to vertices, or those to arcs. */
  public Extremes references(RecordKind target) {
    return target == RecordKind.VERTEX ? vertexReferences : arcReferences;
  }

  void add(RecordKind kind, ParsedRecord values) {
    counts[kind.ordinal()]++;
    garbled |= values.garbled;
    if (!values.garbled && values.count <= FieldSignatures.MAX_VALUES) {
      signatures(kind).add(values);
    }
    for (int index = 0; index < values.count; index++) {
      foreignNull |= values.kinds[index] == ValueKind.FOREIGN_NULL;
      RecordKind target = values.kinds[index].target();
      if (target != null) {
        references(target).add(values.numbers[index]);
      }
    }
  }

  void addAll(RecordStats other) {
    for (int kind = 0; kind < counts.length; kind++) {
      if (other.counts[kind] > 0) {
        counts[kind] += other.counts[kind];
        signatures[kind].addAll(other.signatures[kind]);
      }
    }
    garbled |= other.garbled;
    foreignNull |= other.foreignNull;
    vertexReferences.addAll(other.vertexReferences);
    arcReferences.addAll(other.arcReferences);
  }
}
