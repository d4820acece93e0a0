package org.graphbase.draw.geometry;

/** A place in the plane, or a step from one place to another. y grows downwards. */
public record Point(double x, double y) {
  public static final Point ORIGIN = new Point(0, 0);

  /** The step of length 1 at an angle, in radians clockwise from the right. */
  public static Point polar(double angle) {
    return new Point(StrictMath.cos(angle), StrictMath.sin(angle));
  }

  public Point plus(Point step) {
    return new Point(x + step.x, y + step.y);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  public Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  /** The point that lies a share of the way from here to another. */
  public Point towards(Point other, double share) {
    return new Point(x + share * (other.x - x), y + share * (other.y - y));
  }

  /** This step, turned clockwise by a right angle. */
  public Point turned() {
    return new Point(-y, x);
  }

  /** This step with length 1; one to the right, if it has no length. */
  public Point unit() {
    double length = length();
    return length == 0 ? new Point(1, 0) : times(1 / length);
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public double angle() {
    return StrictMath.atan2(y, x);
  }

  public double dot(Point other) {
    return x * other.x + y * other.y;
  }

  public double distanceTo(Point other) {
    return minus(other).length();
  }

  public double distanceToSegment(Point from, Point to) {
    Point along = to.minus(from);
    double square = along.dot(along);
    double share = square == 0 ? 0 : minus(from).dot(along) / square;
    return distanceTo(from.towards(to, Math.max(0, Math.min(1, share))));
  }
}
