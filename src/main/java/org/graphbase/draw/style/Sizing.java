package org.graphbase.draw.style;

import java.util.Arrays;
import java.util.LongSummaryStatistics;

/** A size for each vertex, such that its area grows evenly with a number. */
public final class Sizing {
  private static final double SMALLEST = 0.7;
  private static final double LARGEST = 3;

  private final VertexAttribute attribute;
  private final long least;
  private final long most;

  private Sizing(VertexAttribute attribute, long least, long most) {
    this.attribute = attribute;
    this.least = least;
    this.most = most;
  }

  /**
   * The sizes of some vertices, over the range of their values.
   *
   * @throws org.graphbase.support.GraphBaseException if the values are not numbers
   */
  public static Sizing by(VertexAttribute attribute, int[] vertices) {
    LongSummaryStatistics range =
        Arrays.stream(vertices).mapToLong(attribute::number).summaryStatistics();
    return new Sizing(attribute, range.getMin(), range.getMax());
  }

  public long least() {
    return least;
  }

  public long most() {
    return most;
  }

  /** What a vertex's radius is multiplied by. */
  public double factor(int vertex) {
    return factorOf(attribute.number(vertex));
  }

  public double factorOf(long value) {
    double range = (double) most - (double) least;
    if (range <= 0) {
      return 1;
    }
    double share = Math.max(0, Math.min(1, ((double) value - (double) least) / range));
    return Math.sqrt(SMALLEST * SMALLEST + share * (LARGEST * LARGEST - SMALLEST * SMALLEST));
  }
}
