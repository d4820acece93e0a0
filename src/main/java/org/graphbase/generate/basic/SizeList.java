package org.graphbase.generate.basic;

import java.util.Arrays;
import java.util.List;
import org.graphbase.generate.plan.Arguments;

/**
 * A list of sizes that is spelt in a few arguments. It ends at the first that is not positive: 0
 * just ends it, and -d repeats it until it has d dimensions.
 *
 * @param spelling the arguments as the id shows them, with those past the end set to 0
 */
record SizeList(long[] spelling, long[] sizes) {
  static final int MAX_DIMENSIONS = 91;

  static final List<String> SIDES = List.of("n1", "n2", "n3", "n4");
  static final List<String> BOUNDS = List.of("n0", "n1", "n2", "n3", "n4");

  /** The sides of a board, one for each dimension. With none, it is a chessboard. */
  static SizeList sides(long... given) {
    return expand(given[0] > 0 ? given : new long[] {8, 8, 0, 0}, 0, Long.MAX_VALUE);
  }

  /**
   * Bounds on the d + 1 coordinates of d dimensions. Each is at most the cap, and is the cap if
   * only d is given.
   */
  static SizeList bounds(long[] given, long cap) {
    return expand(given, 1, cap);
  }

  /** The arguments with these names, unless they ask for too many dimensions. */
  static long[] read(Arguments arguments, List<String> names, boolean firstMayRepeat) {
    long[] given = new long[names.size()];
    Arrays.setAll(given, at -> arguments.integer(names.get(at)));
    int end = end(given);
    if (end < given.length && given[end] < -MAX_DIMENSIONS && (end > 0 || firstMayRepeat)) {
      throw arguments.wrong(
          names.get(end),
          "is " + given[end] + ", but there may be at most " + MAX_DIMENSIONS + " dimensions.");
    }
    return given;
  }

  private static SizeList expand(long[] given, int extra, long cap) {
    int end = end(given);
    long[] spelling = new long[given.length];
    for (int index = 0; index <= end && index < given.length; index++) {
      spelling[index] = Math.min(given[index], cap);
    }
    long[] sizes =
        new long[end == given.length || given[end] == 0 ? end : extra - (int) given[end]];
    Arrays.setAll(sizes, index -> end == 0 ? cap : spelling[index % end]);
    return new SizeList(spelling, sizes);
  }

  private static int end(long[] given) {
    int end = 0;
    while (end < given.length && given[end] > 0) {
      end++;
    }
    return end;
  }
}
