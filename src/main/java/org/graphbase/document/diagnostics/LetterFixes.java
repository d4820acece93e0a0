package org.graphbase.document.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.inference.TypeReadings;
import org.graphbase.document.inference.TypeReadings.Reading;
import org.graphbase.format.Format;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.UtilTypes;
import org.graphbase.text.Edit;
import org.graphbase.text.Span;

/** The fixes that write util_types, alone or with a whole header: one for each {@link Reading}. */
final class LetterFixes {
  private LetterFixes() {}

  /**
   * For letters that are not valid. The one reading that the evidence leaves is safe, with one
   * exception. A wrong letter marks a slot that is probably in use, so records that are damaged
   * themselves cannot show that the slot was unused: they may have lost that value.
   */
  static List<Fix> ofInvalid(ParsedText text, Span letters) {
    long marked = slotsInUse(text.text().slice(letters));
    boolean doubtful =
        text.hasStaleChecksum()
            && slotsInUse(TypeReadings.of(text).get(0).types().letters()) < marked
            && !text.hasSoundLists();
    return fixes(
        text,
        "Write ",
        doubtful ? Fix.Basis.GUESS : Fix.Basis.SAFE,
        types -> new Edit(letters, types.letters()));
  }

  private static long slotsInUse(String letters) {
    return letters.chars().filter(letter -> Character.toUpperCase(letter) != 'Z').count();
  }

  /**
   * The fixes for valid letters that the records disagree with. If the checksum holds, the records
   * are right, and a single reading is the original.
   */
  static List<Fix> ofValid(ParsedText text, Span letters) {
    Fix.Basis told =
        text.isSealed()
            ? Fix.Basis.INFERRED
            : text.earlierTypes() != null ? Fix.Basis.CHOICE : Fix.Basis.GUESS;
    return fixes(text, "Write ", told, types -> new Edit(letters, types.letters()));
  }

  /**
   * For a header that is lost or garbled. Its counts are those of the records, which only the
   * checksum can vouch for.
   *
   * @param place what the header replaces, with the line's end
   */
  static List<Fix> ofHeader(ParsedText text, Span place) {
    boolean discards =
        text.text().slice(place).length() > header(text, UtilTypes.NONE).length() + 4;
    Fix.Basis told =
        discards ? Fix.Basis.GUESS : text.isSealed() ? Fix.Basis.INFERRED : Fix.Basis.PLAUSIBLE;
    return fixes(
        text, "Write a header with ", told, types -> new Edit(place, header(text, types) + "\n"));
  }

  /** The header for some util_types and the records as they are. */
  static String header(ParsedText text, UtilTypes types) {
    return Format.header(
        types.letters(), text.records().vertexRecords(), text.records().arcRecords());
  }

  /**
   * Makes a fix of each reading.
   *
   * @param told the basis of a reading that has no rival
   */
  private static List<Fix> fixes(
      ParsedText text, String verb, Fix.Basis told, Function<UtilTypes, Edit> edit) {
    List<Reading> readings = TypeReadings.of(text);
    List<Fix> fixes = new ArrayList<>();
    for (Reading reading : readings) {
      Fix.Basis basis =
          switch (reading.evidence()) {
            case EARLIER, WRITTEN -> readings.size() == 1 ? told : Fix.Basis.CHOICE;
            case GENERATOR ->
                told == Fix.Basis.SAFE || text.isSealed() ? Fix.Basis.CHOICE : Fix.Basis.GUESS;
            case NONE -> Fix.Basis.GUESS;
          };
      if (!reading.types().equals(text.records().schema().declared())
          || text.layout().parsedHeader() == null) {
        fixes.add(Fix.of(basis, verb + described(reading), edit.apply(reading.types())));
      }
    }
    return fixes;
  }

  /** A reading as a fix's title names it, such as "ZZZIIZZZZZZZZZ as before, which has x, y". */
  private static String described(Reading reading) {
    StringJoiner fields = new StringJoiner(", ").setEmptyValue("no utility field");
    for (Field field : Field.values()) {
      if (field.isUtility() && reading.types().typeOf(field) != FieldType.UNUSED) {
        fields.add(field.label());
      }
    }
    String source =
        switch (reading.evidence()) {
          case EARLIER -> " as before";
          case GENERATOR -> " as the generator does";
          case WRITTEN, NONE -> "";
        };
    return reading.types() + source + ", which has " + fields;
  }
}
