package org.graphbase.generate.datasets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphbase.generate.data.DataFile;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.meaning.Legends;
import org.graphbase.support.internal.FlipRandom;

/** {@code roget}: the categories of Roget's Thesaurus, with an arc for each cross-reference. */
public final class Roget extends Recipe {
  private static final Pattern CATEGORY = Pattern.compile("(\\d+)([^:]*):([\\d ]*)(\\\\?)");
  private static final Pattern CONTINUATION = Pattern.compile(" ([\\d ]*)(\\\\?)");

  /** A category, numbered from 1, with the numbers of those that it refers to. */
  private record Category(int number, String name, List<Integer> references) {}

  private final long minDistance;
  private final long prob;
  private final long seed;
  private final List<Category> categories;
  private final int n;

  public Roget(Arguments arguments) {
    super(true, List.of("n"));
    long wanted = arguments.atLeast(0, "n");
    minDistance = arguments.atLeast(0, "min_distance");
    prob = arguments.atLeast(0, "prob");
    seed = arguments.integer("seed");
    categories = read(arguments.data("roget.dat"));
    n = Selection.count(wanted, categories.size());
  }

  @Override
  protected GraphSize size() {
    return Selection.graphOf(n, categories.stream().mapToInt(one -> one.references.size()).sum());
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    GraphBuilder graph =
        context.start(GraphIds.call("roget", n, minDistance, prob, seed), Legends.ROGET.types());
    FlipRandom random = new FlipRandom(seed);
    Map<Integer, Integer> vertices = choose(random);
    for (Category category : categories) {
      Integer vertex = vertices.get(category.number);
      if (vertex == null) {
        continue;
      }
      graph.setName(vertex, DataFile.saved(category.name));
      graph.setInteger(Field.U, vertex, category.number);
      for (int reference : category.references) {
        Integer tip = vertices.get(reference);
        if (tip != null
            && Math.abs(reference - category.number) >= minDistance
            && random.topBits(16) >= prob) {
          context.link(vertex, tip, 1);
        }
      }
    }
    return graph;
  }

  /** Draws a category for each vertex from the last down, and returns the vertex of each. */
  private Map<Integer, Integer> choose(FlipRandom random) {
    int[] unused = IntStream.rangeClosed(1, categories.size()).toArray();
    int left = unused.length;
    Map<Integer, Integer> vertices = new HashMap<>();
    for (int vertex = n - 1; vertex >= 0; vertex--) {
      int drawn = random.below(left);
      vertices.put(unused[drawn], vertex);
      unused[drawn] = unused[--left];
    }
    return vertices;
  }

  private static List<Category> read(DataFile file) {
    List<Category> categories = new ArrayList<>();
    while (file.hasNext()) {
      int number = categories.size() + 1;
      MatchResult line = file.next(CATEGORY, "a category, as 1name:2 3");
      if (file.number(line.group(1), Integer.MAX_VALUE) != number) {
        throw file.fault("expected category " + number);
      }
      List<Integer> references = numbers(line.group(3), file);
      for (boolean more = !line.group(4).isEmpty(); more; ) {
        MatchResult rest = file.next(CONTINUATION, "a blank and more references");
        references.addAll(numbers(rest.group(1), file));
        more = !rest.group(2).isEmpty();
      }
      categories.add(new Category(number, line.group(2), references));
    }
    return categories;
  }

  private static List<Integer> numbers(String text, DataFile file) {
    List<Integer> numbers = new ArrayList<>();
    for (String digits : text.split(" ", -1)) {
      if (!digits.isEmpty()) {
        numbers.add(file.number(digits, Integer.MAX_VALUE));
      }
    }
    return numbers;
  }
}
