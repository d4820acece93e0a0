package org.graphbase.ide.view;

import java.util.List;
import java.util.Map;
import org.graphbase.draw.Figure;
import org.graphbase.draw.LabelChoice;
import org.graphbase.draw.LayoutKind;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.layout.Positions;
import org.graphbase.graph.internal.EdgeView;
import org.jspecify.annotations.Nullable;

/**
 * What the drawing shows, to be made into a figure. Whatever is null is as {@code graphbase draw}
 * has it. The extension's {@code src/views/protocol.ts} describes each field.
 */
public record FigureOrder(
    @Nullable String layout,
    @Nullable Map<Integer, Point> places,
    @Nullable Map<Integer, List<Point>> bends,
    @Nullable String label,
    @Nullable String colour,
    @Nullable String size,
    @Nullable String names,
    @Nullable String lengths,
    @Nullable List<Integer> tree,
    @Nullable Map<Integer, Double> shares) {

  Figure figureOf(EdgeView view) {
    Figure figure = new Figure(view);
    if (places != null) {
      if (bends != null) {
        bends.values().forEach(route -> route.forEach(DrawnLayout::check));
      }
      figure =
          figure.at(
              new Positions(DrawnLayout.checked(view, places), bends == null ? Map.of() : bends));
    } else if (layout != null) {
      figure = figure.layout(LayoutKind.named(layout));
    }
    if (label != null && Drawing.attribute(view, label, false) != null) {
      figure = figure.labelBy(label);
    }
    if (colour != null && Drawing.attribute(view, colour, false) != null) {
      figure = figure.colourBy(colour);
    }
    if (size != null && Drawing.attribute(view, size, true) != null) {
      figure = figure.sizeBy(size);
    }
    if (names != null) {
      figure = figure.labels(names.equals("all") ? LabelChoice.ALL : LabelChoice.NONE);
    }
    if (lengths != null) {
      figure = figure.lengths(lengths.equals("all"));
    }
    if (tree != null) {
      figure = figure.markingArcs(tree);
    }
    return shares == null ? figure : figure.shadingArcs(shares);
  }
}
