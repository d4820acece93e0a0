package org.graphbase.generate.datasets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.generate.data.DataFile;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.generate.random.Ranking;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.meaning.Legends;
import org.graphbase.support.internal.FlipRandom;

/** {@code econ}: sectors of the economy, with an arc for each flow of goods. */
public final class Econ extends Recipe {
  /** The sectors outside the tree: Adjustments and Users. */
  private static final int SPECIAL = 2;

  /** The unit of the threshold is one part in this many. */
  private static final int WHOLE = 1 << 16;

  private final long threshold;
  private final long seed;
  private final Economy economy;
  private final int n;
  private final int omit;

  public Econ(Arguments arguments) {
    super(true, List.of("n"));
    long wanted = arguments.atLeast(0, "n");
    int omitted = (int) Math.min(SPECIAL, arguments.atLeast(0, "omit"));
    threshold = Math.min(WHOLE, arguments.atLeast(0, "threshold"));
    seed = arguments.integer("seed");
    economy = new Economy(arguments.data("econ.dat"));
    n = Selection.count(wanted, economy.industry.codes().size() + SPECIAL - omitted);
    // At least one vertex is left for the industry.
    omit = Math.max(omitted, SPECIAL + 1 - n);
  }

  @Override
  protected GraphSize size() {
    return Selection.simpleGraph(n);
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    GraphBuilder graph =
        context.start(GraphIds.call("econ", n, omit, threshold, seed), Legends.ECON.types());
    List<Sector> sectors = sectors();
    Map<Integer, Integer> records = recordCodes(graph);
    for (int vertex = 0; vertex < n; vertex++) {
      Sector sector = sectors.get(vertex);
      graph.setName(vertex, DataFile.saved(sector.name()));
      graph.setInteger(Field.Y, vertex, economy.total(sector));
      int list = Graph.NONE;
      for (int code : Ranking.backwards(sector.codes())) {
        Integer record = records.get(code);
        if (record != null) {
          graph.setPointer(Field.NEXT, record, list);
          list = record;
        }
      }
      graph.setPointer(Field.Z, vertex, list);
    }
    for (int from = n - 1; from >= 0; from--) {
      for (int to = n - 1; to >= 0; to--) {
        long flow = economy.flow(sectors.get(from), sectors.get(to));
        long least = graph.integer(Field.Y, to) * threshold / WHOLE;
        if (threshold == 0 ? flow != 0 : flow > least) {
          graph.setInteger(Field.A, context.link(from, to, 1), flow);
        }
      }
    }
    return graph;
  }

  /** The vertices, in the order of their first codes. */
  private List<Sector> sectors() {
    int parts = n + omit - SPECIAL;
    List<Sector> sectors =
        new ArrayList<>(
            seed == 0
                ? economy.industry.splitEvenly(parts, economy::total)
                : economy.industry.splitAtRandom(parts, new FlipRandom(seed)));
    sectors.addAll(List.of(economy.adjustments, economy.users).subList(0, SPECIAL - omit));
    sectors.sort(Comparator.comparing(sector -> sector.codes().get(0)));
    return sectors;
  }

  /** Makes an arc record for each SIC code, and returns the record of each. Users has no code. */
  private Map<Integer, Integer> recordCodes(GraphBuilder graph) {
    Map<Integer, Integer> records = new HashMap<>();
    for (int code :
        Ranking.backwards(Sector.union("", economy.industry, economy.adjustments).codes())) {
      records.put(code, graph.addLooseArc(code));
    }
    return records;
  }
}
