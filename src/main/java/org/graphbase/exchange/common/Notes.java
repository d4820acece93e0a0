package org.graphbase.exchange.common;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.graphbase.support.internal.Words;

/**
 * What a conversion dropped, changed or guessed. Each kind gets one sentence, however often it
 * occurs.
 */
public final class Notes {
  private static final int MAX_LISTED = 12;

  private record Kind(String sentence, String noun) {}

  private static final class Tally {
    final String example;
    long count;

    Tally(String example) {
      this.example = example;
    }
  }

  private final Set<String> plain = new LinkedHashSet<>();
  private final Map<Kind, Tally> tallies = new LinkedHashMap<>();
  private final Map<String, Set<String>> dropped = new LinkedHashMap<>();

  /** Text from a file, as a message quotes it. */
  public static String quoted(String text) {
    return '"' + Words.shown(text) + '"';
  }

  public void add(String sentence) {
    plain.add(sentence);
  }

  /**
   * Counts one more case of a kind.
   *
   * @param sentence without its full stop, and with {@code {}} in the place of the number and noun
   * @param example asked for in the first case only
   */
  public void count(String sentence, String noun, Supplier<String> example) {
    tallies.computeIfAbsent(new Kind(sentence, noun), kind -> new Tally(example.get())).count++;
  }

  /** Notes that something named was dropped, such as the "vertex attribute" called "color". */
  public void drop(String noun, String name) {
    dropped.computeIfAbsent(noun, key -> new LinkedHashSet<>()).add(name);
  }

  public void moreGraphs(long others) {
    if (others > 0) {
      add("Read only the first of the file's " + Words.count(others + 1, "graph") + ".");
    }
  }

  public List<String> sentences() {
    List<String> all = new ArrayList<>(plain);
    tallies.forEach(
        (kind, tally) ->
            all.add(
                kind.sentence.replace("{}", Words.count(tally.count, kind.noun))
                    + (tally.count == 1 ? ": " : ", the first: ")
                    + tally.example
                    + "."));
    dropped.forEach(
        (noun, names) ->
            all.add(
                "Dropped the "
                    + noun
                    + (names.size() == 1 ? " " : "s ")
                    + String.join(
                        ", ", names.stream().limit(MAX_LISTED).map(Notes::quoted).toList())
                    + (names.size() > MAX_LISTED
                        ? " and " + Words.grouped(names.size() - MAX_LISTED) + " more."
                        : ".")));
    return List.copyOf(all);
  }
}
