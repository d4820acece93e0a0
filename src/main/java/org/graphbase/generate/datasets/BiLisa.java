package org.graphbase.generate.datasets;

import static java.util.stream.Collectors.joining;

import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.meaning.Legends;

/** {@code bi_lisa}: the rows and columns of the Mona Lisa, adjacent at a light or a dark pixel. */
public final class BiLisa extends Recipe {
  private static final int WHITE = 65_535;

  private final long threshold;
  private final boolean ofDark;
  private final Portrait portrait;
  private final int height;
  private final int width;

  public BiLisa(Arguments arguments) {
    super(false, Portrait.SIZE_PARAMETERS);
    threshold = arguments.atLeast(0, "thresh");
    ofDark = arguments.flag("c");
    portrait = new Portrait(arguments);
    height = portrait.rows.cells();
    width = portrait.columns.cells();
  }

  @Override
  protected GraphSize size() {
    // A cell that lies within one of the file's pixels has that pixel's shade.
    double joining =
        (double)
            portrait.originals().filter(pixel -> joins(pixel * WHITE / Portrait.WHITE)).count();
    double least =
        2 * joining * portrait.rows.cellsWithinPixel() * portrait.columns.cellsWithinPixel();
    return new GraphSize(
        GraphSize.Range.exactly((double) height + width),
        new GraphSize.Range(least, 2.0 * (double) portrait.cells()),
        2,
        least * Long.BYTES);
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    String id = GraphIds.call("bi_lisa", height, width, portrait.bounds(), threshold, ofDark);
    GraphBuilder graph = context.start(id, Legends.BI_LISA.types());
    graph.setInteger(Field.UU, 0, height);
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      graph.setName(vertex, vertex < height ? "r" + vertex : "c" + (vertex - height));
      context.advance();
    }
    context.joining(height);
    for (int row = 0; row < height; row++) {
      int[] shades = portrait.shades(row, WHITE, 0, portrait.whiteSum());
      for (int column = 0; column < width; column++) {
        if (joins(shades[column])) {
          context.setOnEdge(Field.B, context.link(row, height + column, 1), shades[column]);
        }
      }
      context.step(width);
      context.advance();
    }
    return graph;
  }

  private boolean joins(int shade) {
    return ofDark ? shade < threshold : shade >= threshold;
  }
}
