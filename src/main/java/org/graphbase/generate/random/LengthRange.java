package org.graphbase.generate.random;

import org.graphbase.generate.plan.Arguments;
import org.graphbase.support.internal.FlipRandom;

/** The arguments {@code min_len} and {@code max_len} of a random generator. */
record LengthRange(long min, long max) {
  static LengthRange of(Arguments arguments) {
    long min = arguments.integer("min_len");
    long max = arguments.integer("max_len");
    if (min > max) {
      throw arguments.wrong("min_len", "is " + min + ", but max_len is only " + max + ".");
    }
    if (Long.compareUnsigned(max - min, Integer.MAX_VALUE) > 0) {
      throw arguments.wrong(
          "max_len", "is " + max + ", but may be at most " + Integer.MAX_VALUE + " above min_len.");
    }
    return new LengthRange(min, max);
  }

  long count() {
    return max - min + 1;
  }

  /** A uniform length. When there is no choice, no random number is used up. */
  long draw(FlipRandom random) {
    return min == max ? min : min + random.below(count());
  }
}
