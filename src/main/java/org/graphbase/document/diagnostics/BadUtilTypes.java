package org.graphbase.document.diagnostics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Records;
import org.graphbase.document.index.Schema;
import org.graphbase.document.syntax.Header;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.graphbase.support.internal.Lists;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Utf8;

/** The header's letters are not 14 of ZIVSA. */
public final class BadUtilTypes extends DiagnosticKind {
  public static final BadUtilTypes KIND = new BadUtilTypes();

  private BadUtilTypes() {
    super(
        "util-types",
        Severity.ERROR,
        """
        `util_types` is not 14 letters of `ZIVSA`. Upper-casing the letters and padding or
        trimming trailing `Z`s is safe if the records agree with the result. With 13 or 15
        letters it is not safe if the lost or extra letter could have stood before a field in
        use.

        Records show which types their fields have but not which slots those are in, so inferred
        letters stay as near to the written ones as they can.
        """,
        new Example("ZZZIIZZZZZZZZZ", "«zzzii»"),
        new Example("ZZZIIZZZZZZZZZ", "«ZZIIZZZZZZZZZ»"));
  }

  public static Problem of(Header.Parsed header) {
    String letters = header.letters();
    int wrong = 0;
    while (wrong < letters.length() && FieldType.of(letters.charAt(wrong)) != null) {
      wrong++;
    }
    String found =
        wrong < letters.length()
            ? "has '"
                + Words.printable(Utf8.readable(Character.toString(letters.codePointAt(wrong))))
                + "'"
            : "has " + Words.count(letters.length(), "letter");
    return KIND.at(
        header.lettersSpan(),
        "util_types " + found + ": it must be 14 letters, each Z (unused), I, V, S or A");
  }

  /** Sets util_types to what the records have, if it says something else. */
  static List<Fix> inferred(ParsedText text) {
    Header.Parsed header = text.layout().parsedHeader();
    String letters = text.records().schema().inferred().letters();
    if (header == null || header.letters().equals(letters)) {
      return List.of();
    }
    return List.of(
        Fix.guess(
            "Infer util_types from the records: " + letters,
            new Edit(header.lettersSpan(), letters)));
  }

  @Override
  List<Fix> fixes(ParsedText text, Problem problem) {
    String letters = requireNonNull(text.layout().parsedHeader()).letters();
    String tidy = Schema.tidied(letters);
    Set<String> readings =
        readings(
            letters.toUpperCase(Locale.ROOT).replace(" ", "").replace("\t", ""), text.records());
    boolean fits = tidy.equals(text.records().schema().inferred().letters());
    if (fits && Set.of(tidy).containsAll(readings)) {
      return List.of(Fix.safe("Write " + tidy, () -> List.of(new Edit(problem.span(), tidy))));
    } else if (readings.isEmpty()) {
      return inferred(text);
    }
    return Lists.map(
        readings,
        reading ->
            Fix.guess(
                "Write " + reading + ", which has " + inUse(reading),
                new Edit(problem.span(), reading)));
  }

  /** The util_types that are one lost or extra letter away, and that the records agree with. */
  private static Set<String> readings(String letters, Records records) {
    Set<String> readings = new LinkedHashSet<>();
    for (int at = 0; at <= letters.length(); at++) {
      if (letters.length() == UtilTypes.LENGTH + 1 && at < letters.length()) {
        readings.add(letters.substring(0, at) + letters.substring(at + 1));
      }
      for (FieldType type : FieldType.values()) {
        if (letters.length() == UtilTypes.LENGTH - 1) {
          readings.add(letters.substring(0, at) + type.letter() + letters.substring(at));
        }
      }
    }
    readings.removeIf(
        reading -> !UtilTypes.isValid(reading) || !suits(new UtilTypes(reading), records));
    return readings;
  }

  /** A section without records would agree with any letters, so it is taken to have no new ones. */
  private static boolean suits(UtilTypes types, Records records) {
    return Arrays.stream(RecordKind.values())
        .allMatch(
            kind ->
                records.count(kind) == 0
                    ? types.fieldsOf(kind).size() == records.schema().fields(kind).size()
                    : records.fit(types, kind));
  }

  private static String inUse(String letters) {
    UtilTypes types = new UtilTypes(letters);
    StringJoiner fields = new StringJoiner(", ").setEmptyValue("no utility field");
    for (Field field : Field.values()) {
      if (field.isUtility() && types.typeOf(field) != FieldType.UNUSED) {
        fields.add(field.label());
      }
    }
    return fields.toString();
  }
}
