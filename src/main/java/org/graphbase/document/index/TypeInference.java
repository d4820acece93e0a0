package org.graphbase.document.index;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.jspecify.annotations.Nullable;

/** Tells from a section's records which utility fields they have. */
final class TypeInference {
  private TypeInference() {}

  /**
   * Changes as few letters as it can so that they describe most records of a kind.
   *
   * @param types the types to start from; they come back as they are if the records say nothing
   */
  static UtilTypes infer(UtilTypes types, RecordKind kind, FieldSignatures signatures) {
    List<Field> slots = new ArrayList<>(Field.of(kind));
    int fixed = UtilTypes.NONE.fieldsOf(kind).size();
    slots.subList(0, fixed).clear();
    int length = commonestLength(signatures, types.fieldsOf(kind).size());
    UtilTypes best = types;
    int fewestChanges = Integer.MAX_VALUE;
    for (int used = 0; used < 1 << slots.size(); used++) {
      if (Integer.bitCount(used) != length - fixed) {
        continue;
      }
      UtilTypes candidate = types;
      int changes = 0;
      int index = fixed;
      for (int slot = 0; slot < slots.size(); slot++) {
        FieldType old = types.typeOf(slots.get(slot));
        FieldType type =
            ((used >> slot) & 1) == 0 ? FieldType.UNUSED : typeAt(signatures, length, index++, old);
        changes += type == old ? 0 : 1;
        candidate = candidate.with(slots.get(slot), type);
      }
      if (changes < fewestChanges) {
        fewestChanges = changes;
        best = candidate;
      }
    }
    return best;
  }

  /**
   * For each utility value of most records of a kind, the letters of the types that suit it best.
   * Null if the records say nothing, because there are none or they lack their fixed fields.
   */
  static @Nullable List<String> choices(RecordKind kind, FieldSignatures signatures) {
    int fixed = UtilTypes.NONE.fieldsOf(kind).size();
    int length = commonestLength(signatures, 0);
    if (length < fixed || length > Field.of(kind).size()) {
      return null;
    }
    List<String> choices = new ArrayList<>();
    for (int index = fixed; index < length; index++) {
      int most =
          suited(signatures, length, index, typeAt(signatures, length, index, FieldType.UNUSED));
      StringBuilder letters = new StringBuilder();
      for (FieldType type : FieldType.values()) {
        if (type != FieldType.UNUSED && suited(signatures, length, index, type) == most) {
          letters.append(type.letter());
        }
      }
      choices.add(letters.toString());
    }
    return choices;
  }

  private static int commonestLength(FieldSignatures signatures, int favoured) {
    int[] records = new int[FieldSignatures.MAX_VALUES + 1];
    for (long signature : signatures.all()) {
      records[FieldSignatures.length(signature)] += signatures.count(signature);
    }
    int best = favoured;
    for (int length = 0; length < records.length; length++) {
      best = records[length] > records[best] ? length : best;
    }
    return best;
  }

  /** The type that suits most values at an index; on a tie the favoured one, or else an integer. */
  private static FieldType typeAt(
      FieldSignatures signatures, int length, int index, FieldType favoured) {
    FieldType best = favoured == FieldType.UNUSED ? FieldType.INTEGER : favoured;
    int most = suited(signatures, length, index, best);
    for (FieldType type : FieldType.values()) {
      int records = type == FieldType.UNUSED ? 0 : suited(signatures, length, index, type);
      if (records > most) {
        most = records;
        best = type;
      }
    }
    return best;
  }

  private static int suited(FieldSignatures signatures, int length, int index, FieldType type) {
    int records = 0;
    for (long signature : signatures.all()) {
      if (FieldSignatures.length(signature) == length
          && FieldSignatures.kind(signature, index).suits(type)) {
        records += signatures.count(signature);
      }
    }
    return records;
  }
}
