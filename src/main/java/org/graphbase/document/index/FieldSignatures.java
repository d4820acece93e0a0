package org.graphbase.document.index;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphbase.document.syntax.ParsedRecord;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.graph.FieldType;

/**
 * How many records of a section have each signature, a signature being the kinds of a record's
 * values in order. There are few signatures however many records there are, so util_types can be
 * held against a whole file without reading it again.
 */
public final class FieldSignatures {
  private static final ValueKind[] KINDS = ValueKind.values();
  private static final int BITS = 4;

  /** The most values that a signature can hold; more than any correct record has. */
  static final int MAX_VALUES = Long.SIZE / BITS - 1;

  private final Map<Long, int[]> counts = new HashMap<>(4);
  private long lastSignature;
  private int[] lastCount = {0};

  void add(ParsedRecord values) {
    long signature = 0;
    for (int index = 0; index < values.count; index++) {
      signature |= (values.kinds[index].ordinal() + 1L) << (BITS * index);
    }
    add(signature, 1);
  }

  void addAll(FieldSignatures other) {
    for (Map.Entry<Long, int[]> entry : other.counts.entrySet()) {
      add(entry.getKey(), entry.getValue()[0]);
    }
  }

  Set<Long> all() {
    return counts.keySet();
  }

  int count(long signature) {
    return requireNonNull(counts.get(signature))[0];
  }

  public boolean allFit(List<FieldType> types) {
    for (long signature : all()) {
      if (!fits(signature, types)) {
        return false;
      }
    }
    return true;
  }

  /** How many records fit the first types but not the second. */
  int countFittingOnly(List<FieldType> types, List<FieldType> others) {
    int records = 0;
    for (long signature : all()) {
      records += fits(signature, types) && !fits(signature, others) ? count(signature) : 0;
    }
    return records;
  }

  static int length(long signature) {
    return (Long.SIZE - Long.numberOfLeadingZeros(signature) + BITS - 1) / BITS;
  }

  static ValueKind kind(long signature, int index) {
    return KINDS[(int) ((signature >>> (BITS * index)) & ((1 << BITS) - 1)) - 1];
  }

  private static boolean fits(long signature, List<FieldType> types) {
    boolean fits = length(signature) == types.size();
    for (int index = 0; fits && index < types.size(); index++) {
      fits = kind(signature, index).suits(types.get(index));
    }
    return fits;
  }

  private void add(long signature, int records) {
    if (signature != lastSignature) {
      int[] count = counts.get(signature);
      if (count == null) {
        count = new int[1];
        counts.put(signature, count);
      }
      lastSignature = signature;
      lastCount = count;
    }
    lastCount[0] += records;
  }
}
