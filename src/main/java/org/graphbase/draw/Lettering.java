package org.graphbase.draw;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.draw.geometry.Box;
import org.graphbase.draw.geometry.CellIndex;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.page.Curve;
import org.graphbase.draw.page.Page;

/**
 * Finds room for text beside the vertices and on the edges, clear of the dots and of all earlier
 * text.
 */
final class Lettering {
  /**
   * The widths of the characters from the blank on, in tenths of the size, about as Helvetica has
   * them.
   */
  private static final String WIDTHS =
      "33466972334633336666666666336666:77777687357687878777677:776333563665663662252866663536575553336";

  private static final List<Point> SIDES =
      List.of(
          new Point(1, 0),
          new Point(-1, 0),
          new Point(0, -1),
          new Point(0, 1),
          new Point(0.7, -0.8),
          new Point(0.7, 0.8),
          new Point(-0.7, -0.8),
          new Point(-0.7, 0.8));

  private static final double[] SHARES = {0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75, 0.19, 0.81};

  /** The cost of a label that covers a dot or other text. Covering a bit of a line costs 1. */
  private static final double COLLISION = 1000;

  final List<Page.Caption> captions = new ArrayList<>();

  /** How many texts had no free room. */
  int crowded;

  private final List<Box> boxes = new ArrayList<>();
  private final CellIndex solids;
  private final List<Point> samples = new ArrayList<>();
  private final CellIndex lines;
  private final double size;
  private Box bounds = Box.EMPTY;
  private double cost;

  Lettering(double size, int expected) {
    this.size = size;
    solids = new CellIndex(4 * size, expected);
    lines = new CellIndex(2 * size, 8 * expected);
  }

  static double width(String text, double size) {
    double tenths = 0;
    for (int at = 0; at < text.length(); at++) {
      int index = text.charAt(at) - ' ';
      tenths +=
          index >= 0 && index < WIDTHS.length()
              ? WIDTHS.charAt(index) - '0'
              : text.charAt(at) < 0x2E80 ? 7 : 10;
    }
    return size * tenths / 10;
  }

  /** The room that the obstacles and the text take. */
  Box bounds() {
    return bounds;
  }

  void include(Box box) {
    bounds = bounds.union(box);
  }

  /** Whether no text is near a place, so that more of it would not hide the graph. */
  boolean isLonely(Point place) {
    return price(Box.around(place, 2.4 * size, 1.5 * size)) < COLLISION;
  }

  void block(Box box) {
    solids.add(boxes.size(), box);
    boxes.add(box);
    bounds = bounds.union(box);
  }

  /** Makes text prefer to lie off a line. */
  void avoid(Curve curve) {
    double length = 0;
    for (int at = 1; at < curve.points().size(); at++) {
      length += curve.points().get(at).distanceTo(curve.points().get(at - 1));
    }
    int steps = (int) Math.min(300, 2 * length / size) + 1;
    for (int step = 0; step <= steps; step++) {
      Point point = curve.at((double) step / steps);
      lines.add(samples.size(), point.x(), point.y());
      samples.add(point);
    }
  }

  /** Sets a text beside a dot. Without free room it is left out, unless it is {@code forced}. */
  void beside(String text, Point centre, double radius, String colour, boolean forced) {
    double half = width(text, size) / 2;
    Page.Caption best = null;
    Box room = Box.EMPTY;
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < SIDES.size(); at++) {
      Point side = SIDES.get(at);
      int towards = (int) Math.signum(side.x());
      Point anchor =
          centre.plus(
              new Point(side.x() * (radius + 0.3 * size), side.y() * (radius + 0.72 * size)));
      Box box = Box.around(anchor.plus(new Point(towards * half, 0)), half + 0.5, 0.53 * size);
      double price = price(box) + 0.1 * at;
      if (price < least) {
        least = price;
        room = box;
        best = new Page.Caption(text, anchor, -towards, size, colour, true);
      }
    }
    crowded += least < COLLISION ? 0 : 1;
    if (forced || least < COLLISION) {
      captions.add(requireNonNull(best));
      block(room);
    }
  }

  /** Sets a smaller text on an edge, as near its middle as there is room. */
  void upon(String text, Curve curve, String colour) {
    double small = 0.85 * size;
    Box best = Box.EMPTY;
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < SHARES.length; at++) {
      Box box = Box.around(curve.at(SHARES[at]), width(text, small) / 2 + 1, 0.55 * small);
      double price = price(box.grown(2)) + 0.25 * at;
      if (price < least) {
        least = price;
        best = box;
      }
    }
    captions.add(new Page.Caption(text, best.centre(), 0, small, colour, true));
    block(best);
  }

  private double price(Box box) {
    cost = 0;
    solids.forEachNear(box, other -> cost += box.overlaps(boxes.get(other)) ? COLLISION : 0);
    double collisions = cost;
    lines.forEachNear(
        box,
        sample -> cost += box.nearest(samples.get(sample)).equals(samples.get(sample)) ? 1 : 0);
    return collisions + Math.min(COLLISION / 2, cost - collisions);
  }
}
