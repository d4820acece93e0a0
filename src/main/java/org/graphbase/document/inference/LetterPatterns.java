package org.graphbase.document.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphbase.graph.UtilTypes;

/**
 * What util_types may have been before one accident to its letters. Each pattern has 14 characters,
 * with {@link #ANY} for a letter that is lost. A valid letter keeps its place among the others.
 */
final class LetterPatterns {
  static final char ANY = '?';

  private static final int LENGTH = UtilTypes.LENGTH;

  private LetterPatterns() {}

  /** Groups of patterns, the simplest explanation first. The last group allows any letters. */
  static List<List<String>> of(String written) {
    String letters = normalized(written);
    List<String> anything = List.of(unknown(LENGTH));
    if (letters.length() != LENGTH) {
      return List.of(
          letters.length() < LENGTH ? withLostRun(letters) : withoutAddedRun(letters), anything);
    }
    return List.of(List.of(letters), withOneTypo(letters), anything);
  }

  /**
   * The letters in upper case, with ANY for each wrong one. A single small letter among capitals is
   * a typing error, and so counts as wrong.
   */
  private static String normalized(String written) {
    boolean whole = written.codePointCount(0, written.length()) == LENGTH;
    boolean accident = whole && written.chars().filter(Character::isLowerCase).count() == 1;
    String letters = whole ? written : written.replace(" ", "").replace("\t", "");
    return (accident ? letters : letters.toUpperCase(Locale.ROOT))
        .replaceAll("[^ZIVSA]", unknown(1));
  }

  private static List<String> withLostRun(String letters) {
    return IntStream.rangeClosed(0, letters.length())
        .mapToObj(
            at ->
                letters.substring(0, at)
                    + unknown(LENGTH - letters.length())
                    + letters.substring(at))
        .toList();
  }

  /**
   * The patterns for letters with some added side by side. The removed run covers as many wrong
   * letters as it can.
   */
  private static List<String> withoutAddedRun(String letters) {
    return IntStream.rangeClosed(0, LENGTH)
        .mapToObj(
            at -> letters.substring(0, at) + letters.substring(letters.length() - LENGTH + at))
        .collect(
            Collectors.groupingBy(
                pattern -> pattern.chars().filter(letter -> letter == ANY).count(),
                TreeMap::new,
                Collectors.toList()))
        .firstEntry()
        .getValue();
  }

  /** The patterns for letters of which one was typed over, or two were swapped. */
  private static List<String> withOneTypo(String letters) {
    List<String> patterns = new ArrayList<>();
    for (int at = 0; at < LENGTH; at++) {
      patterns.add(letters.substring(0, at) + ANY + letters.substring(at + 1));
      if (at > 0) {
        patterns.add(
            letters.substring(0, at - 1)
                + letters.charAt(at)
                + letters.charAt(at - 1)
                + letters.substring(at + 1));
      }
    }
    return patterns;
  }

  private static String unknown(int letters) {
    return String.valueOf(ANY).repeat(letters);
  }
}
