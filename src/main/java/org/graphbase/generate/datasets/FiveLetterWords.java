package org.graphbase.generate.datasets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.graphbase.generate.data.DataFile;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.generate.random.Ranking;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.meaning.Legends;
import org.graphbase.support.internal.FlipRandom;
import org.jspecify.annotations.Nullable;

/** {@code words}: five-letter words, adjacent if they differ in one letter. */
public final class FiveLetterWords extends Recipe {
  private static final int LETTERS = 5;

  /** The weights of a common word, of an advanced one, and of a use in each of seven corpora. */
  private static final long[] DEFAULT_WEIGHTS = {100, 10, 4, 2, 2, 1, 1, 1, 1};

  private static final int CLASSES = 2;

  /** The highest count in each corpus. With these, the weights must keep every word below 2^30. */
  private static final int[] MOST_USES = {15194, 3560, 4467, 460, 6976, 756, 362};

  private static final Pattern LINE = Pattern.compile("(.{5})(?:([*+ ])(\\d*(?:,\\d*){0,6}))?");

  private record WeightedWord(String letters, long weight) {}

  private final String id;
  private final List<WeightedWord> words;

  public FiveLetterWords(Arguments arguments) {
    super(false, List.of("n"));
    long n = arguments.atLeast(0, "n");
    long[] given = weights(arguments);
    long threshold = arguments.integer("wt_threshold");
    long seed = arguments.integer("seed");
    List<WeightedWord> all =
        read(arguments.data("words.dat"), given == null ? DEFAULT_WEIGHTS : given);
    all.removeIf(word -> word.weight < threshold);
    words =
        Selection.first(
            n, Ranking.of(Ranking.backwards(all), WeightedWord::weight, new FlipRandom(seed)));
    id = GraphIds.call("words", words.size(), GraphIds.vector(given), threshold, seed);
  }

  @Override
  protected GraphSize size() {
    return Selection.simpleGraph(words.size());
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    GraphBuilder graph = context.start(id, Legends.WORDS.types());
    Map<String, List<Integer>> byPattern = new HashMap<>();
    for (int vertex = 0; vertex < words.size(); vertex++) {
      String letters = words.get(vertex).letters;
      graph.setName(vertex, DataFile.saved(letters));
      graph.setInteger(Field.U, vertex, words.get(vertex).weight);
      for (int place = 0; place < LETTERS; place++) {
        String pattern = letters.substring(0, place) + '\n' + letters.substring(place + 1);
        List<Integer> earlier = byPattern.computeIfAbsent(pattern, unseen -> new ArrayList<>());
        for (int other : earlier) {
          context.setOnEdge(Field.A, context.link(vertex, other, 1), place);
        }
        earlier.add(vertex);
      }
    }
    return graph;
  }

  /** The nine weights, or null for the default. As in C, those that are left out are 0. */
  private static long @Nullable [] weights(Arguments arguments) {
    long[] given = arguments.distribution("wt_vector");
    if (given == null) {
      return null;
    }
    if (given.length > DEFAULT_WEIGHTS.length) {
      throw arguments.wrong(
          "wt_vector", "has " + given.length + " numbers, but may have at most 9.");
    }
    long[] weights = Arrays.copyOf(given, DEFAULT_WEIGHTS.length);
    double heaviest = Math.max(Math.abs((double) weights[0]), Math.abs((double) weights[1]));
    for (int corpus = 0; corpus < MOST_USES.length; corpus++) {
      heaviest += MOST_USES[corpus] * Math.abs((double) weights[CLASSES + corpus]);
    }
    if (heaviest >= 1 << 30) {
      throw arguments.wrong("wt_vector", "is too large: it could give a word a weight of 2^30.");
    }
    return weights;
  }

  private static List<WeightedWord> read(DataFile file, long[] weights) {
    List<WeightedWord> words = new ArrayList<>();
    while (file.hasNext()) {
      MatchResult line = file.next(LINE, "a five-letter word and its counts");
      long weight =
          "*".equals(line.group(2)) ? weights[0] : "+".equals(line.group(2)) ? weights[1] : 0;
      String[] uses = line.group(3) == null ? new String[0] : line.group(3).split(",", -1);
      for (int corpus = 0; corpus < uses.length; corpus++) {
        weight += weights[CLASSES + corpus] * file.number(uses[corpus], MOST_USES[corpus]);
      }
      words.add(new WeightedWord(line.group(1), weight));
    }
    return words;
  }
}
