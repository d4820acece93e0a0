package org.graphbase.generate.plan;

/**
 * What is known of a graph before it is built. The numbers are doubles so that they cannot
 * overflow; those within the limits are exact.
 *
 * @param arcs the number of arcs, of which an edge has two
 * @param nameLength a low estimate of a vertex name's average length
 * @param otherBytes the least memory for utility fields, operands and working tables
 */
public record GraphSize(Range vertices, Range arcs, double nameLength, double otherBytes) {
  /** The bounds of a number. */
  public record Range(double least, double most) {
    public static Range exactly(double value) {
      return new Range(value, value);
    }

    public static Range upTo(double most) {
      return new Range(0, most);
    }

    public Range plus(Range other) {
      return new Range(least + other.least, most + other.most);
    }

    public Range times(Range other) {
      return new Range(least * other.least, most * other.most);
    }

    public Range times(double factor) {
      return times(exactly(factor));
    }
  }

  static final int VERTEX_BYTES = 12;
  public static final int ARC_BYTES = 16;

  /** The pool of names grows by half, and holds both copies while it does. */
  static final double BYTES_PER_LETTER = 2.5;

  public static GraphSize exactly(
      double vertices, double arcs, double nameLength, double otherBytes) {
    return new GraphSize(Range.exactly(vertices), Range.exactly(arcs), nameLength, otherBytes);
  }

  /** The least memory that the graph's own records take. */
  public double recordBytes() {
    return vertices.least * (VERTEX_BYTES + BYTES_PER_LETTER * nameLength) + arcs.least * ARC_BYTES;
  }

  /** How many arc records an arc or an edge takes. */
  public static int arcsPerLink(boolean directed) {
    return directed ? 1 : 2;
  }
}
