package org.graphbase.generate;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A generated graph's id: its call, spelt and shortened as the C library does. */
final class Ids {
  private Ids() {}

  /** A call without blanks. A boolean is written as 0 or 1. */
  static String call(String generator, Object... arguments) {
    StringJoiner call = new StringJoiner(",", generator + "(", ")");
    for (Object argument : arguments) {
      call.add(argument instanceof Boolean flag ? (flag ? "1" : "0") : argument.toString());
    }
    return call.toString();
  }

  static String distribution(long @Nullable [] weights) {
    return weights == null ? "0" : "dist";
  }
}
