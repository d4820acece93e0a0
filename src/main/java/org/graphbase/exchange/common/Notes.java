package org.graphbase.exchange.common;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.graphbase.support.internal.Advice;
import org.graphbase.support.internal.Note;
import org.graphbase.support.internal.Words;

/**
 * What a conversion dropped, changed or guessed. Each kind gets one sentence, however often it
 * occurs.
 */
public final class Notes {
  private static final int MAX_LISTED = 12;

  private static final class Tally {
    final String sentence;
    final String noun;
    final String example;
    long count;

    Tally(String sentence, String noun, String example) {
      this.sentence = sentence;
      this.noun = noun;
      this.example = example;
    }
  }

  private final Set<Note> plain = new LinkedHashSet<>();
  private final Map<List<String>, Tally> tallies = new LinkedHashMap<>();
  private final Map<String, Set<String>> dropped = new LinkedHashMap<>();
  private final Map<String, Note> ways = new LinkedHashMap<>();

  /** Text from a file, as a message quotes it. */
  public static String quoted(String text) {
    return '"' + Words.shown(text) + '"';
  }

  public void add(String sentence) {
    add(new Note(sentence));
  }

  /** Adds a sentence that goes on with some advice. */
  public void add(String lead, Advice advice) {
    add(new Note(lead, advice));
  }

  public void add(Note note) {
    plain.add(note);
  }

  /**
   * Counts one more case of a kind.
   *
   * @param sentence without its full stop, and with {@code {}} in the place of the number and noun
   * @param example asked for in the first case only
   */
  public void count(String sentence, String noun, Supplier<String> example) {
    tallies.computeIfAbsent(
            List.of(sentence, noun), kind -> new Tally(sentence, noun, example.get()))
        .count++;
  }

  /** Notes that something named was dropped, such as the "vertex attribute" called "color". */
  public void drop(String noun, String name) {
    dropped.computeIfAbsent(noun, key -> new LinkedHashSet<>()).add(name);
  }

  public void moreGraphs(long others) {
    if (others > 0) {
      add(onlyFirstOf(others + 1));
    }
  }

  public static Note onlyFirstOf(long graphs) {
    return new Note("Read only the first of the file's " + Words.count(graphs, "graph") + ".");
  }

  /**
   * Adds advice on how to keep the values to the sentence that lists what was dropped under a noun.
   */
  public void adviseOnDropped(String noun, Note way) {
    ways.put(noun, way.after(" "));
  }

  /** The first few of some names from a file, quoted. */
  public static String listed(Collection<String> names) {
    return String.join(", ", names.stream().limit(MAX_LISTED).map(Notes::quoted).toList())
        + (names.size() > MAX_LISTED
            ? " and " + Words.grouped(names.size() - MAX_LISTED) + " more"
            : "");
  }

  public List<String> sentences() {
    return all().stream().map(Note::text).toList();
  }

  public List<Note> all() {
    List<Note> all = new ArrayList<>(plain);
    for (Tally tally : tallies.values()) {
      all.add(
          new Note(
              tally.sentence.replace("{}", Words.count(tally.count, tally.noun))
                  + (tally.count == 1 ? ": " : ", the first: ")
                  + tally.example
                  + "."));
    }
    dropped.forEach(
        (noun, names) ->
            all.add(
                ways.getOrDefault(noun, new Note(""))
                    .after(
                        "Dropped the "
                            + noun
                            + (names.size() == 1 ? " " : "s ")
                            + listed(names)
                            + ".")));
    return List.copyOf(all);
  }
}
