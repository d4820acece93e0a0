package org.graphbase.draw.page;

import java.util.List;
import org.graphbase.draw.geometry.Box;
import org.graphbase.draw.geometry.Point;

/**
 * All that a figure shows, in the order of painting. Lengths are in points, y grows downwards, and
 * colours are "#rrggbb".
 */
public record Page(
    String title, Box bounds, List<Stroke> strokes, List<Dot> dots, List<Caption> captions) {
  /** How a line is drawn. */
  public record Pen(String colour, double width, double opacity) {}

  /**
   * An edge.
   *
   * @param path two points for a straight line; otherwise a start, and three points for each cubic
   *     piece
   * @param arrow the corners of its arrowhead, if it has one
   */
  public record Stroke(List<Point> path, List<Point> arrow, Pen pen) {}

  /** A vertex, or a sample in the legend. The tooltip may be empty. */
  public record Dot(Point centre, double radius, String fill, String rim, String tooltip) {}

  /**
   * One line of text.
   *
   * @param side which end is at the anchor: -1 for the left, 0 for the middle, 1 for the right
   * @param halo whether white sets it off from the lines behind it
   */
  public record Caption(
      String text, Point anchor, int side, double size, String colour, boolean halo) {}

  /** A length with two decimals at most, spelt the same in every locale. */
  static String number(double value) {
    long hundredths = Math.round(100 * Math.abs(value));
    long part = hundredths % 100;
    String whole = (value < 0 && hundredths > 0 ? "-" : "") + hundredths / 100;
    return part == 0 ? whole : whole + "." + part / 10 + (part % 10 == 0 ? "" : part % 10);
  }
}
