package org.graphbase.generate.datasets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.graphbase.generate.data.DataFault;
import org.graphbase.generate.data.DataFile;
import org.graphbase.generate.datasets.Novel.Chapter;
import org.graphbase.generate.datasets.Novel.Person;
import org.graphbase.generate.expression.Term;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.generate.random.PairTable;
import org.graphbase.generate.random.Ranking;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.meaning.Legends;
import org.graphbase.support.internal.FlipRandom;
import org.graphbase.support.internal.Words;

/**
 * {@code book}: the characters of a book, adjacent if they meet. And {@code bi_book}: the
 * characters and the chapters, adjacent if the one appears in the other.
 */
public final class Book extends Recipe {
  private static final List<String> TITLES = List.of("anna", "david", "homer", "huck", "jean");
  private static final int LETTERS_IN_FILE_NAME = 6;
  private static final int MAX_WEIGHT = 1_000_000;

  private final boolean bipartite;
  private final String id;
  private final int firstChapter;
  private final List<Chapter> chapters;
  private final List<Person> chosen;
  private final Map<Person, Integer> vertices;

  // In how many of the chosen chapters, and of the others, each character appears.
  private final Map<Person, Integer> inside = new HashMap<>();
  private final Map<Person, Integer> outside = new HashMap<>();

  private Book(Arguments arguments, boolean bipartite) {
    super(false, List.of("n"));
    this.bipartite = bipartite;
    long wanted = arguments.atLeast(0, "n");
    long excluded = arguments.atLeast(0, "x");
    long from = arguments.atLeast(0, "first_chapter");
    long to = arguments.atLeast(0, "last_chapter");
    long inWeight = arguments.within(-MAX_WEIGHT, MAX_WEIGHT, "in_weight");
    long outWeight = arguments.within(-MAX_WEIGHT, MAX_WEIGHT, "out_weight");
    long seed = arguments.integer("seed");
    Novel novel = Novel.read(open(arguments));
    int last = Selection.count(to, novel.chapters().size());
    firstChapter = (int) Math.min(Math.max(1, from), last + 1);
    chapters = novel.chapters().subList(firstChapter - 1, last);
    for (int number = 1; number <= novel.chapters().size(); number++) {
      for (Person person : novel.chapters().get(number - 1).people()) {
        (number >= firstChapter && number <= last ? inside : outside)
            .merge(person, 1, Integer::sum);
      }
    }
    ToLongFunction<Person> weight =
        person ->
            inWeight * inside.getOrDefault(person, 0) + outWeight * outside.getOrDefault(person, 0);
    List<Person> ranked = Ranking.of(Ranking.backwards(novel.cast()), weight, new FlipRandom(seed));
    int n = Selection.count(wanted, ranked.size());
    int x = (int) Math.min(excluded, n);
    chosen = ranked.subList(x, n);
    vertices = Selection.numbered(chosen);
    String title = DataFile.saved('"' + arguments.text("title").value() + '"');
    id =
        GraphIds.call(
            bipartite ? "bi_book" : "book",
            title,
            n,
            x,
            firstChapter,
            last,
            inWeight,
            outWeight,
            seed);
  }

  public static Recipe ofEncounters(Arguments arguments) {
    return new Book(arguments, false);
  }

  public static Recipe ofChapters(Arguments arguments) {
    return new Book(arguments, true);
  }

  @Override
  protected GraphSize size() {
    double n = chosen.size() + (bipartite ? chapters.size() : 0);
    return Selection.graphOf(n, n * (n + 1));
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    GraphBuilder graph = context.start(id, (bipartite ? Legends.BI_BOOK : Legends.BOOK).types());
    for (int vertex = 0; vertex < chosen.size(); vertex++) {
      Person person = chosen.get(vertex);
      graph.setName(vertex, DataFile.saved(person.name()));
      graph.setInteger(Field.U, vertex, Integer.parseInt(person.code(), 36));
      graph.setInteger(Field.X, vertex, outside.getOrDefault(person, 0));
      graph.setInteger(Field.Y, vertex, inside.getOrDefault(person, 0));
      graph.setString(Field.Z, vertex, DataFile.saved(person.description()));
    }
    if (bipartite) {
      joinToChapters(graph, context);
    } else {
      joinThoseWhoMeet(context);
    }
    return graph;
  }

  private void joinThoseWhoMeet(BuildContext context) {
    PairTable met = new PairTable(chosen.size() * (chosen.size() + 1L) / 2);
    for (int index = 0; index < chapters.size(); index++) {
      for (List<Person> encounter : chapters.get(index).encounters()) {
        int[] group = verticesOf(encounter.stream());
        for (int one = 0; one < group.length; one++) {
          for (int other = one + 1; other < group.length; other++) {
            if (met.addEdge(group[one], group[other])) {
              int edge = context.link(group[one], group[other], 1);
              context.setOnEdge(Field.A, edge, firstChapter + index);
            }
          }
        }
      }
    }
  }

  private void joinToChapters(GraphBuilder graph, BuildContext context) {
    graph.setInteger(Field.UU, 0, chosen.size());
    int vertex = chosen.size();
    for (Chapter chapter : chapters) {
      int[] present = verticesOf(chapter.people().stream());
      graph.setName(vertex, DataFile.saved(chapter.name()));
      graph.setInteger(Field.X, vertex, chapter.people().size() - present.length);
      graph.setInteger(Field.Y, vertex, present.length);
      for (int person : present) {
        context.link(person, vertex, 1);
      }
      vertex++;
    }
  }

  private int[] verticesOf(Stream<Person> people) {
    return people.filter(vertices::containsKey).mapToInt(vertices::get).toArray();
  }

  /**
   * Opens the book's data file. The user's own file must be named in double quotes, which no id can
   * hold, so that regenerating reads no file unasked.
   */
  private static DataFile open(Arguments arguments) {
    Term.Quoted title = arguments.text("title");
    String name = title.value();
    if (TITLES.contains(name)) {
      return arguments.data(name + ".dat");
    }
    if (title.doubleQuoted() && name.matches("[\\w-]{1,40}")) {
      try {
        return arguments.data(
            name.substring(0, Math.min(LETTERS_IN_FILE_NAME, name.length())) + ".dat");
      } catch (DataFault fault) {
        if (!fault.isMissing()) {
          throw fault;
        }
      }
    }
    throw arguments.wrong(
        "title",
        "is \""
            + Words.shown(name)
            + "\", but must be "
            + String.join(", ", TITLES)
            + ", or in double quotes the name of another book among the data files.");
  }
}
