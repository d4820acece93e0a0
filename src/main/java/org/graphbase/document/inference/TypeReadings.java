package org.graphbase.document.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Records;
import org.graphbase.document.syntax.Header;
import org.graphbase.format.Format;
import org.graphbase.graph.Field;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.graphbase.graph.meaning.Legend;
import org.graphbase.graph.meaning.Legends;
import org.graphbase.support.internal.EditDistance;
import org.graphbase.text.Edit;

/**
 * The util_types that a file may have had, when its header is lost or at odds with its records.
 * Records show their fields' types but not their slots, and the checksum does not cover the header.
 * So the slots come from, in this order: the letters that an editor saw earlier, the letters as
 * they are written, and the generator that the id names.
 */
public final class TypeReadings {
  /** The evidence for a reading of the letters. */
  public enum Evidence {
    /** The file had these letters while it was correct. */
    EARLIER,
    /** No other letters explain both the written ones and the records. */
    WRITTEN,
    /**
     * Several readings explain the records, and this is the one that the generator in the id gives.
     */
    GENERATOR,
    /** Several readings explain the records, and nothing tells them apart. */
    NONE
  }

  public record Reading(UtilTypes types, Evidence evidence) {}

  /** The most readings that are offered. Three integers can lie in six slots in this many ways. */
  private static final int MAX_READINGS = 20;

  /** The kinds of record, in the order in which util_types gives their letters. */
  private static final List<RecordKind> SECTIONS =
      List.of(RecordKind.VERTEX, RecordKind.ARC, RecordKind.GRAPH);

  /** See {@link Records#typeChoices}. A kind of record that says nothing is absent. */
  private final Map<RecordKind, List<String>> choices = new EnumMap<>(RecordKind.class);

  private TypeReadings(Records records) {
    SECTIONS.forEach(kind -> choices.computeIfAbsent(kind, records::typeChoices));
  }

  /** The readings that the records agree with, the best first. There is at least one. */
  public static List<Reading> of(ParsedText text) {
    Header header = text.layout().header();
    String written = header == null ? "" : header.letters();
    // Valid letters decide where a record of several lines ends, and these may be the wrong ones.
    ParsedText neutral =
        header != null && UtilTypes.isValid(written)
            ? text.edited(
                List.of(new Edit(text.text().spanOf(header.line()), Format.header("", 0, 0))))
            : text;
    TypeReadings search = new TypeReadings(neutral.records());
    List<Reading> readings = search.explaining(written, text.id());
    UtilTypes earlier = text.earlierTypes();
    if (earlier == null || search.matches(earlier.letters()).isEmpty()) {
      return readings;
    }
    Stream<Reading> rivals =
        readings.stream()
            .filter(rival -> rival.evidence == Evidence.WRITTEN && !rival.types.equals(earlier));
    return Stream.concat(Stream.of(new Reading(earlier, Evidence.EARLIER)), rivals).toList();
  }

  private List<Reading> explaining(String written, String id) {
    List<String> patterns =
        LetterPatterns.of(written).stream()
            .map(group -> group.stream().filter(pattern -> !matches(pattern).isEmpty()).toList())
            .filter(group -> !group.isEmpty())
            .findFirst()
            .orElseThrow();
    List<UtilTypes> found =
        patterns.stream()
            .flatMap(pattern -> matches(pattern).stream())
            .distinct()
            .sorted(likeliestFirst(written))
            .limit(MAX_READINGS)
            .map(UtilTypes::new)
            .toList();
    if (found.size() == 1 && patterns.stream().noneMatch(this::hasUntoldLetter)) {
      return List.of(new Reading(found.get(0), Evidence.WRITTEN));
    }
    List<UtilTypes> generated =
        Legends.ofId(id).stream()
            .map(Legend::types)
            .filter(types -> !matches(types.letters()).isEmpty())
            .filter(
                types ->
                    patterns.stream()
                        .anyMatch(
                            pattern ->
                                types.letters().matches(pattern.replace(LetterPatterns.ANY, '.'))))
            .toList();
    return Stream.concat(generated.stream(), found.stream())
        .distinct()
        .map(
            types ->
                new Reading(
                    types, generated.equals(List.of(types)) ? Evidence.GENERATOR : Evidence.NONE))
        .toList();
  }

  /**
   * Orders readings: fewest changed letters first; then those with coordinates in x and y; then
   * those whose fields lie side by side.
   */
  private static Comparator<String> likeliestFirst(String written) {
    return Comparator.<String>comparingInt(
            letters -> EditDistance.between(written, letters, UtilTypes.LENGTH))
        .thenComparing(letters -> !letters.startsWith("II", Field.X.letterIndex()))
        .thenComparingInt(letters -> ("Z" + letters).split("Z+").length);
  }

  /** The letters that fit a pattern, and that the records agree with. */
  private List<String> matches(String pattern) {
    List<String> whole = List.of("");
    for (RecordKind kind : SECTIONS) {
      List<String> types = choices.get(kind);
      String part = part(pattern, kind);
      List<String> parts =
          types == null ? List.of(part.replace(LetterPatterns.ANY, 'Z')) : filled(part, types);
      whole =
          whole.stream()
              .flatMap(start -> parts.stream().limit(MAX_READINGS).map(end -> start + end))
              .toList();
    }
    return whole;
  }

  /**
   * The ways to fill a pattern's slots with the values in order, where each value has a string of
   * possible types.
   */
  private static List<String> filled(String pattern, List<String> types) {
    if (pattern.isEmpty()) {
      return types.isEmpty() ? List.of("") : List.of();
    }
    List<String> ways = new ArrayList<>();
    for (char letter : ((types.isEmpty() ? "" : types.get(0)) + "Z").toCharArray()) {
      if (pattern.charAt(0) == letter || pattern.charAt(0) == LetterPatterns.ANY) {
        List<String> left = letter == 'Z' ? types : types.subList(1, types.size());
        filled(pattern.substring(1), left).forEach(rest -> ways.add(letter + rest));
      }
    }
    return ways;
  }

  /** Whether a lost letter belongs to a kind of record that says nothing about it. */
  private boolean hasUntoldLetter(String pattern) {
    return SECTIONS.stream()
        .anyMatch(
            kind ->
                choices.get(kind) == null && part(pattern, kind).indexOf(LetterPatterns.ANY) >= 0);
  }

  private static String part(String letters, RecordKind kind) {
    List<Field> slots = Field.of(kind).stream().filter(Field::isUtility).toList();
    return letters.substring(slots.get(0).letterIndex(), slots.get(0).letterIndex() + slots.size());
  }
}
