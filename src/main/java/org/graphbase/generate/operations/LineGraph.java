package org.graphbase.generate.operations;

import java.util.Arrays;
import java.util.List;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BoundCall;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.GraphData;
import org.graphbase.graph.UtilTypes;
import org.jspecify.annotations.Nullable;

/** {@code lines}: a vertex for each edge or arc of a graph, adjacent where they meet. */
public final class LineGraph extends Recipe {
  private final Arguments arguments;
  private final BoundCall operand;

  /** The operand, if it is a line graph of the same kind. */
  private final @Nullable LineGraph inner;

  /** How many further line graphs the enclosing calls take of this one. */
  private int repeats;

  /** The forecast, which is null until the operand is built. */
  private @Nullable LineForecast forecast;

  public LineGraph(Arguments arguments) {
    super(arguments.flag("directed"), List.of("g"));
    this.arguments = arguments;
    operand = arguments.operand("g");
    Operands.requireEdges(arguments, operand);
    inner =
        operand.recipe() instanceof LineGraph lines && lines.directed == directed ? lines : null;
    for (LineGraph within = inner; within != null; within = within.inner) {
      within.repeats++;
    }
  }

  @Override
  protected GraphSize size() {
    GraphSize given = operand.size();
    GraphSize.Range lines = operand.links(directed);
    LineForecast known = forecast();
    double most = known.exact() > 0 ? known.leastArcs() : 2 * lines.most() * lines.most();
    return new GraphSize(
        lines,
        new GraphSize.Range(known.leastArcs(), most),
        Operands.pairNameLength(given.nameLength(), given.nameLength()),
        given.recordBytes());
  }

  private LineForecast forecast() {
    if (forecast != null) {
      return forecast;
    }
    if (inner != null) {
      return inner.forecast().next();
    }
    // The result has the fewest arcs if all degrees are equal. A directed graph's result may have
    // none.
    double lines = operand.links(directed).least();
    double degree = Math.max(0, lines / Math.max(1, operand.size().vertices().most()) - 1);
    return LineForecast.atLeast(operand.directed() ? 0 : lines * degree, degree, directed);
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    GraphData given = context.operand(operand);
    context.requireRoomFor(given.m());
    Lines lines = new Lines(given, context);
    LineForecast known = lines.forecast();
    forecast = known;
    context.replan();
    double nameLength = Operands.averageNameLength(given);
    GraphSize size =
        GraphSize.exactly(
            lines.count, known.leastArcs(), Operands.pairNameLength(nameLength, nameLength), 0);
    GraphBuilder graph =
        context.start(GraphIds.unary("lines", given.id(), directed), UtilTypes.NONE, size);
    for (int line = 0; line < lines.count; line++) {
      graph.setName(
          line,
          Operands.name(given, lines.starts[line], Operands.HALF_NAME - 1)
              + (directed ? "->" : "--")
              + Operands.name(given, lines.ends[line], Operands.HALF_NAME));
      context.advance();
    }
    context.joining(lines.count);
    for (int line = 0; line < lines.count; line++) {
      if (directed) {
        lines.joinToThoseFrom(lines.ends[line], line);
      } else {
        lines.joinToEarlier(line);
      }
      context.advance();
    }
    return graph;
  }

  /**
   * The lines, grouped by their starts from the last vertex down. An edge starts at its lower end.
   */
  private final class Lines {
    final int[] starts;
    final int[] ends;
    int count;

    private final GraphData given;
    private final BuildContext context;

    /** The lines that start at v are those from bounds[v + 1] up to bounds[v]. */
    private final int[] bounds;

    /** For the second arc of each edge that is no self-loop, its line. */
    private final int[] lineOfMate;

    Lines(GraphData given, BuildContext context) {
      this.given = given;
      this.context = context;
      starts = new int[(int) (directed ? given.m() : given.m() / 2)];
      ends = new int[starts.length];
      bounds = new int[(int) given.n() + 1];
      lineOfMate = new int[directed ? 0 : given.arcRecords()];
      Arrays.fill(lineOfMate, Graph.NONE);
      context.stage("listing the lines", starts.length);
      for (int vertex = (int) given.n() - 1; vertex >= 0; vertex--) {
        for (int arc = given.firstArc(vertex); arc != Graph.NONE; arc = given.next(arc)) {
          if (directed || given.tip(arc) >= vertex) {
            arc = add(vertex, arc);
          }
        }
        bounds[vertex] = count;
      }
      requirePaired(count == starts.length);
    }

    /** Adds the line of an arc, and returns the last arc of the list that belongs to it. */
    private int add(int vertex, int arc) {
      int last = Operands.lastHalf(given, vertex, arc, directed);
      if (!directed) {
        int mate = arc + 1;
        requirePaired(count < starts.length && mate % GraphBuilder.ARCS_PER_BLOCK != 0);
        requirePaired(given.tip(mate) == vertex);
        requirePaired(lineOfMate[arc] == Graph.NONE && lineOfMate[mate] == Graph.NONE);
        lineOfMate[mate] = last == arc ? count : Graph.NONE;
      }
      starts[count] = vertex;
      ends[count++] = given.tip(arc);
      context.advance();
      return last;
    }

    LineForecast forecast() {
      int n = bounds.length - 1;
      return directed
          ? LineForecast.ofArcs(n, starts, ends, repeats, context)
          : LineForecast.ofEdges(n, starts, ends);
    }

    void joinToThoseFrom(int vertex, int line) {
      for (int other = bounds[vertex + 1]; other < bounds[vertex]; other++) {
        context.link(line, other, 1);
      }
    }

    /**
     * Joins an edge's line to the earlier lines that share its start, that end at its end, or that
     * start at its end.
     */
    void joinToEarlier(int line) {
      for (int other = bounds[starts[line] + 1]; other < line; other++) {
        context.link(line, other, 1);
      }
      int end = ends[line];
      for (int arc = given.firstArc(end); arc != Graph.NONE; arc = given.next(arc)) {
        if (lineOfMate[arc] != Graph.NONE && lineOfMate[arc] < line) {
          context.link(line, lineOfMate[arc], 1);
        }
        context.step(1);
      }
      if (end > starts[line]) {
        joinToThoseFrom(end, line);
      }
    }

    private void requirePaired(boolean holds) {
      if (!holds) {
        throw Operands.unpaired(arguments);
      }
    }
  }
}
