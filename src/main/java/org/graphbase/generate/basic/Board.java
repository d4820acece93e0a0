package org.graphbase.generate.basic;

import java.util.List;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.generate.plan.SizeLimits;
import org.graphbase.graph.GraphBuilder;

/**
 * {@code board}: the cells of a box in any number of dimensions, joined by a chess piece's moves.
 */
public final class Board extends Recipe {
  private final SizeList shape;
  private final long[] sides;
  private final boolean[] wraps;
  private final long piece;
  private final long wrap;
  private final PieceMoves moves;
  private double cells = 1;
  private double links;
  private double moveCount;

  private Board(SizeList shape, long piece, long wrap, boolean directed, List<String> blamed) {
    super(directed, blamed);
    this.shape = shape;
    this.piece = piece == 0 ? 1 : piece;
    this.wrap = wrap;
    sides = shape.sizes();
    wraps = new boolean[sides.length];
    for (int axis = 0; axis < sides.length; axis++) {
      // The sign bit of wrap also applies to every axis after the 64th.
      wraps[axis] = ((wrap >> Math.min(axis, Long.SIZE - 1)) & 1) != 0;
      cells *= (double) sides[axis];
    }
    moves = new PieceMoves(Math.abs(this.piece), sides, wraps);
  }

  public static Recipe of(Arguments arguments) {
    SizeList shape = SizeList.sides(SizeList.read(arguments, SizeList.SIDES, false));
    long piece = arguments.atLeast(-Long.MAX_VALUE, "piece");
    List<String> blamed = List.of("n1", "n2", "n3", "n4", "piece");
    Board board =
        new Board(shape, piece, arguments.integer("wrap"), arguments.flag("directed"), blamed);
    if (!board.countLinks()) {
      throw arguments.wrong(
          "piece", "is " + piece + ", which has too many moves to search on this board.");
    }
    return board;
  }

  /** A shortcut for a board that is one row of n cells. */
  public static Board row(long n, long piece, long wrap, boolean directed) {
    Board board = new Board(SizeList.sides(n, 0, 0, 0), piece, wrap, directed, List.of("n"));
    board.countLinks();
    return board;
  }

  @Override
  protected GraphSize size() {
    return GraphSize.exactly(
        cells,
        links * GraphSize.arcsPerLink(directed),
        Math.max(Coordinates.nameLength(sides.length), Math.log10(cells)),
        cells * Coordinates.BYTES_PER_VERTEX);
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    GraphBuilder graph =
        context.start(
            GraphIds.call("board", shape.spelling(), piece, wrap, directed), Coordinates.TYPES);
    long[] cell = new long[sides.length];
    for (int vertex = 0; vertex < cells; vertex++, advance(cell)) {
      graph.setName(vertex, Coordinates.name(cell));
      Coordinates.setFields(graph, vertex, cell);
      context.advance();
    }
    context.joining((long) (moveCount * cells));
    moves.forEachLeap(
        leap -> {
          if (linksOfOneMove(leap) > 0) {
            PieceMoves.forEachMove(leap, move -> makeEverywhere(move, context));
          }
          return true;
        });
    return graph;
  }

  /**
   * Counts the links, and stops early once they pass the limit. Returns false if the search for
   * moves took too long.
   */
  private boolean countLinks() {
    return cells > SizeLimits.MAX_VERTICES
        || moves.forEachLeap(
            leap -> {
              double each = linksOfOneMove(leap);
              moveCount += each > 0 ? PieceMoves.signChoices(leap) : 0;
              links += each * PieceMoves.signChoices(leap);
              return links <= SizeLimits.MAX_ARCS;
            })
        || links > SizeLimits.MAX_ARCS;
  }

  private double linksOfOneMove(long[] leap) {
    if (piece > 0) {
      return cellsWithRoomFor(leap, 1);
    }
    long period = 1;
    for (int axis = 0; axis < sides.length; axis++) {
      if (leap[axis] != 0 && !wraps[axis]) {
        return linksUpToTheEdge(leap);
      }
      long cycle = sides[axis] / gcd(sides[axis], leap[axis]);
      period *= cycle / gcd(cycle, period);
    }
    return cells * (double) (period - 1);
  }

  private double linksUpToTheEdge(long[] leap) {
    double total = 0;
    double more = 1;
    for (long times = 1; more > 0 && total <= SizeLimits.MAX_ARCS; times++) {
      more = cellsWithRoomFor(leap, times);
      total += more;
    }
    return total;
  }

  private double cellsWithRoomFor(long[] leap, long times) {
    double count = 1;
    for (int axis = 0; axis < sides.length; axis++) {
      count *= (double) (wraps[axis] ? sides[axis] : Math.max(0, sides[axis] - times * leap[axis]));
    }
    return count;
  }

  /**
   * Makes a move from every cell. A negative piece repeats it until it leaves the board or returns
   * to its start.
   */
  private void makeEverywhere(long[] move, BuildContext context) {
    long[] cell = new long[sides.length];
    for (int vertex = 0; vertex < cells; vertex++, advance(cell)) {
      int target = vertexAfter(cell, move, 1);
      if (piece > 0 && target >= 0) {
        context.link(vertex, target, 1);
      }
      for (long times = 1; piece < 0 && target >= 0 && target != vertex; ) {
        context.link(vertex, target, times);
        target = vertexAfter(cell, move, ++times);
      }
      context.advance();
    }
  }

  /** Where a repeated move leads from a cell, or -1 if that is off the board. */
  private int vertexAfter(long[] cell, long[] move, long times) {
    long vertex = 0;
    for (int axis = 0; axis < sides.length; axis++) {
      long range = cell[axis] + times * move[axis];
      if (range < 0 || range >= sides[axis]) {
        if (!wraps[axis]) {
          return -1;
        }
        range = Math.floorMod(range, sides[axis]);
      }
      vertex = vertex * sides[axis] + range;
    }
    return (int) vertex;
  }

  /** Steps to the next cell, like an odometer. */
  private void advance(long[] cell) {
    for (int axis = cell.length - 1; axis >= 0 && ++cell[axis] == sides[axis]; axis--) {
      cell[axis] = 0;
    }
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
