package org.graphbase.generate.datasets;

import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.generate.random.PairTable;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.meaning.Legends;

/** {@code plane_lisa}: the regions of one shade in the Mona Lisa, adjacent where they touch. */
public final class PlaneLisa extends Recipe {
  private final long white;
  private final Portrait portrait;
  private final long dark;
  private final long light;
  private final int height;
  private final int width;

  public PlaneLisa(Arguments arguments) {
    super(false, Portrait.SIZE_PARAMETERS);
    white =
        arguments.within(0, Integer.MAX_VALUE, "d") == 0 ? Portrait.WHITE : arguments.integer("d");
    dark = arguments.atLeast(0, "d0");
    long given = arguments.within(0, Integer.MAX_VALUE, "d1");
    portrait = new Portrait(arguments);
    light = given == 0 ? portrait.whiteSum() : given;
    if (dark >= light) {
      throw arguments.wrong(
          "d0", "is " + dark + ", but must be less than d1, which is " + light + ".");
    }
    height = portrait.rows.cells();
    width = portrait.columns.cells();
  }

  @Override
  protected GraphSize size() {
    double cells = (double) portrait.cells();
    return new GraphSize(
        new GraphSize.Range(1, cells),
        GraphSize.Range.upTo(4 * cells),
        1,
        cells * 2 * Integer.BYTES);
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    int[][] shades = new int[height][];
    int[] regions = new int[height * width];
    int count = findRegions(shades, regions, context);
    // A planar graph has fewer than three edges for each vertex.
    long mostEdges = 3L * count;
    GraphBuilder graph =
        context.start(
            GraphIds.call("plane_lisa", height, width, white, portrait.bounds(), dark, light),
            Legends.PLANE_LISA.types(),
            GraphSize.exactly(count, 2.0 * (count - 1), 1, PairTable.bytes(mostEdges)));
    graph.setInteger(Field.UU, 0, height);
    graph.setInteger(Field.VV, 0, width);
    PairTable touching = new PairTable(mostEdges);
    context.joining(regions.length);
    int named = 0;
    for (int cell = 0; cell < regions.length; cell++) {
      int region = regions[cell];
      if (region == named) {
        graph.setName(region, Integer.toString(named++));
        graph.setInteger(Field.X, region, shades[cell / width][cell % width]);
        graph.setInteger(Field.Y, region, cell);
      }
      graph.setInteger(Field.Z, region, cell);
      int above = cell >= width ? regions[cell - width] : region;
      int left = cell % width > 0 ? regions[cell - 1] : region;
      for (int other : new int[] {above, left}) {
        if (other != region && touching.addEdge(region, other)) {
          context.link(region, other, 1);
        }
      }
      context.advance();
    }
    return graph;
  }

  /**
   * Fills in each cell's shade and region, and returns the number of regions. They are numbered in
   * the order of their first cells.
   */
  private int findRegions(int[][] shades, int[] regions, BuildContext context) {
    // At first each cell points to an earlier one of its region, or to itself.
    context.stage("finding the regions", height);
    for (int row = 0, cell = 0; row < height; row++) {
      shades[row] = portrait.shades(row, white, dark, light);
      for (int column = 0; column < width; column++, cell++) {
        int shade = shades[row][column];
        regions[cell] = column > 0 && shades[row][column - 1] == shade ? regions[cell - 1] : cell;
        if (row > 0 && shades[row - 1][column] == shade) {
          int one = firstCell(regions, cell);
          int other = firstCell(regions, cell - width);
          regions[Math.max(one, other)] = Math.min(one, other);
        }
      }
      context.step(width);
      context.advance();
    }
    int count = 0;
    for (int cell = 0; cell < regions.length; cell++) {
      regions[cell] = regions[cell] == cell ? count++ : regions[regions[cell]];
    }
    return count;
  }

  private static int firstCell(int[] earlier, int cell) {
    int at = cell;
    while (earlier[at] != at) {
      earlier[at] = earlier[earlier[at]];
      at = earlier[at];
    }
    return at;
  }
}
