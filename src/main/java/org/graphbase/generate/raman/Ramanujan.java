package org.graphbase.generate.raman;

import java.util.List;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.generate.plan.SizeLimits;
import org.graphbase.generate.raman.GroupGenerators.Move;
import org.graphbase.generate.random.PairTable;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.internal.Words;

/**
 * {@code raman}: a graph of degree p + 1, in which each vertex is joined to its images under p + 1
 * matrices modulo q (Lubotzky, Phillips and Sarnak, 1988).
 */
public final class Ramanujan extends Recipe {
  /** The greatest prime whose square is below 2^31. */
  private static final int MAX_Q = 46_337;

  private final long p;
  private final Residues field;
  private final long type;
  private final long reduce;
  private final ProjectiveSpace space;

  public Ramanujan(Arguments arguments) {
    super(false, List.of("p", "q"));
    p = prime(arguments, 2, SizeLimits.MAX_ARCS, "p");
    field = new Residues((int) prime(arguments, 3, MAX_Q, "q"));
    if (p == field.q) {
      throw arguments.wrong("q", "is " + p + ", but must differ from p.");
    }
    if (p == 2 && !GroupGenerators.allowsTwo(field)) {
      throw arguments.wrong(
          "q",
          "is "
              + field.q
              + ", but if p is 2, then -2 and 13 must be squares modulo q,"
              + " as they are for 3, 17, 43, 107 and 113.");
    }
    long ofMatrices = field.isSquare(p) ? 3 : 4;
    type = arguments.within(0, 4, "type") == 0 ? ofMatrices : arguments.integer("type");
    if (type > 2 && type != ofMatrices) {
      throw arguments.wrong(
          "type",
          "is "
              + type
              + ", but p is "
              + (type == 3 ? "not " : "")
              + "a square modulo q, so the type must be 1, 2 or "
              + ofMatrices
              + ".");
    }
    reduce = arguments.atLeast(0, "reduce");
    space = ProjectiveSpace.of(type, field);
    if (reduce != 0 && (double) space.size() * (double) (p + 1) > SizeLimits.MAX_ARCS) {
      throw arguments.tooLarge(
          sizeParameters,
          "the graph would have more than "
              + Words.grouped(SizeLimits.MAX_ARCS)
              + " arcs before it is reduced, the limit.");
    }
  }

  @Override
  protected GraphSize size() {
    double n = (double) space.size();
    double arcs = n * (double) (p + 1);
    // A matrix that is its own inverse gives each of its fixed vertices a self-loop, of two arcs.
    GraphSize.Range range = new GraphSize.Range(reduce == 0 ? arcs : 0, 2 * arcs);
    double bytes = (n + range.least()) * Long.BYTES + (double) p * GroupGenerators.BYTES_EACH;
    return new GraphSize(
        GraphSize.Range.exactly(n),
        range,
        Math.log10(n),
        bytes + (reduce == 0 ? 0 : PairTable.bytes(mostPairs())));
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    GraphBuilder graph =
        context.start(GraphIds.call("raman", p, field.q, type, reduce), space.legend().types());
    space.label(graph, context);
    List<Move> moves = GroupGenerators.of(p, field, context);
    PairTable joined = new PairTable(reduce == 0 ? 0 : mostPairs());
    context.joining(p + 1);
    for (int number = moves.size() - 1; number >= 0; number--) {
      Move move = moves.get(number);
      // An edge serves a matrix and its inverse, and is made for the later of the two.
      for (int vertex = 0; move.inverse() <= number && vertex < graph.n(); vertex++) {
        int image = space.image(graph, vertex, move);
        boolean made = move.inverse() == number && image < vertex;
        if (!made && (reduce == 0 || (image != vertex && joined.addEdge(vertex, image)))) {
          link(graph, vertex, image, number, move.inverse(), context);
        }
        context.step(1);
      }
      context.advance();
    }
    return graph;
  }

  /** Adds an edge, and keeps each list in the order of its arcs' matrices. */
  private static void link(
      GraphBuilder graph, int vertex, int image, int number, int inverse, BuildContext context) {
    int first = context.link(vertex, image, 1);
    int forward = vertex < image ? first : first + 1;
    graph.setInteger(Field.A, forward, number);
    graph.setInteger(Field.A, vertex < image ? first + 1 : first, inverse);
    int next = graph.next(forward);
    if (image != vertex && next != Graph.NONE && graph.integer(Field.A, next) == inverse) {
      graph.setPointer(Field.NEXT, forward, graph.next(next));
      graph.setPointer(Field.NEXT, next, forward);
      graph.setPointer(Field.ARCS, vertex, next);
    }
  }

  private long mostPairs() {
    return space.size() * Math.min(p + 1, space.size()) / 2;
  }

  private static long prime(Arguments arguments, long least, long most, String name) {
    long value = arguments.within(least, most, name);
    if (!Residues.isPrime(value)) {
      throw arguments.wrong(name, "is " + value + ", but must be a prime.");
    }
    return value;
  }
}
