package org.graphbase.document.index;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.jspecify.annotations.Nullable;

/**
 * Which fields the records are taken to have. As a rule that is what the header says. But where its
 * letters are invalid, or a whole section is at odds with them, the one mistake is reported once,
 * and the records are checked against what they have in common.
 */
public final class Schema {
  /**
   * The fewest records that must agree before the header is blamed. Fewer may each have a mistake
   * of their own.
   */
  public static final int MIN_WITNESSES = 3;

  private final String key;
  private final @Nullable UtilTypes declared;

  private final UtilTypes effective;
  private final boolean lacksLengths;
  private final List<List<Field>> fields = new ArrayList<>();
  private final List<List<FieldType>> types = new ArrayList<>();

  Schema(String letters, RecordStats stats) {
    declared = UtilTypes.isValid(letters) ? new UtilTypes(letters) : null;
    UtilTypes seen = nearest(letters);
    UtilTypes used = seen;
    for (RecordKind kind : RecordKind.values()) {
      FieldSignatures signatures = stats.signatures(kind);
      List<FieldType> stated = typesOf(seen, seen.fieldsOf(kind));
      if (signatures.allFit(stated)) {
        continue;
      }
      seen = TypeInference.infer(seen, kind, signatures);
      List<FieldType> found = typesOf(seen, seen.fieldsOf(kind));
      if (declared == null
          || (signatures.countFittingOnly(stated, found) == 0
              && signatures.countFittingOnly(found, stated) >= MIN_WITNESSES)) {
        used = TypeInference.infer(used, kind, signatures);
      }
    }

    effective = used;
    List<Field> withoutLength = effective.fieldsOf(RecordKind.ARC);
    withoutLength.remove(Field.LEN);
    FieldSignatures arcs = stats.signatures(RecordKind.ARC);
    lacksLengths = !arcs.all().isEmpty() && arcs.allFit(typesOf(effective, withoutLength));
    key = effective.letters() + lacksLengths;
    for (RecordKind kind : RecordKind.values()) {
      fields.add(kind == RecordKind.ARC && lacksLengths ? withoutLength : effective.fieldsOf(kind));
      types.add(typesOf(effective, fields(kind)));
    }
  }

  /** The header's util_types, if they are valid. */
  public @Nullable UtilTypes declared() {
    return declared;
  }

  /** The util_types that the records are checked against. */
  public UtilTypes effective() {
    return effective;
  }

  /** Whether every arc record is right but for having no length. */
  public boolean lacksLengths() {
    return lacksLengths;
  }

  /** The fields that a record of a kind is taken to have. */
  public List<Field> fields(RecordKind kind) {
    return fields.get(kind.ordinal());
  }

  public List<FieldType> types(RecordKind kind) {
    return types.get(kind.ordinal());
  }

  /** A key for caching: schemas with equal keys give the same problems for any record. */
  public String key() {
    return key;
  }

  /** Letters in upper case without blanks, with Zs added or dropped at the end to make 14. */
  private static String tidied(String letters) {
    StringBuilder tidy = new StringBuilder();
    for (int at = 0; at < letters.length(); at++) {
      char letter = letters.charAt(at);
      if (letter != ' ' && letter != '\t') {
        tidy.append(letter >= 'a' && letter <= 'z' ? Character.toUpperCase(letter) : letter);
      }
    }
    while (tidy.length() > UtilTypes.LENGTH && tidy.charAt(tidy.length() - 1) == 'Z') {
      tidy.setLength(tidy.length() - 1);
    }
    return tidy + "Z".repeat(Math.max(0, UtilTypes.LENGTH - tidy.length()));
  }

  private static UtilTypes nearest(String letters) {
    char[] valid = tidied(letters).substring(0, UtilTypes.LENGTH).toCharArray();
    for (int at = 0; at < valid.length; at++) {
      valid[at] = FieldType.of(valid[at]) == null ? 'Z' : valid[at];
    }
    return new UtilTypes(new String(valid));
  }

  static List<FieldType> typesOf(UtilTypes utilTypes, List<Field> fields) {
    List<FieldType> types = new ArrayList<>();
    for (Field field : fields) {
      types.add(utilTypes.typeOf(field));
    }
    return types;
  }
}
