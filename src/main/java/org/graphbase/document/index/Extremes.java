package org.graphbase.document.index;

/** The lowest and the highest of some references to records of one kind. */
public final class Extremes {
  private long lowest = Long.MAX_VALUE;
  private long highest = -1;

  public long lowest() {
    return lowest;
  }

  /** The highest reference, or -1 if there is none. */
  public long highest() {
    return highest;
  }

  boolean covers(long number) {
    return lowest <= number && number <= highest;
  }

  void add(long number) {
    lowest = Math.min(lowest, number);
    highest = Math.max(highest, number);
  }

  void addAll(Extremes other) {
    lowest = Math.min(lowest, other.lowest);
    highest = Math.max(highest, other.highest);
  }
}
