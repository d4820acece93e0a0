package org.graphbase.draw.geometry;

/** An upright rectangle. */
public record Box(double left, double top, double right, double bottom) {
  /** The box that adds nothing to a {@link #union}. */
  public static final Box EMPTY =
      new Box(Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);

  public static Box around(Point centre, double halfWidth, double halfHeight) {
    return new Box(
        centre.x() - halfWidth,
        centre.y() - halfHeight,
        centre.x() + halfWidth,
        centre.y() + halfHeight);
  }

  public static Box around(Point centre, double radius) {
    return around(centre, radius, radius);
  }

  public double width() {
    return Math.max(0, right - left);
  }

  public double height() {
    return Math.max(0, bottom - top);
  }

  public Point centre() {
    return new Point((left + right) / 2, (top + bottom) / 2);
  }

  public Box grown(double margin) {
    return new Box(left - margin, top - margin, right + margin, bottom + margin);
  }

  public Box union(Box other) {
    return new Box(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  public boolean overlaps(Box other) {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }

  /** The point of this box that is closest to another. */
  public Point nearest(Point point) {
    return new Point(
        Math.max(left, Math.min(right, point.x())), Math.max(top, Math.min(bottom, point.y())));
  }
}
