package org.graphbase.generate.plan;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A generated graph's id: its call, spelt and shortened as the C library does. */
public final class GraphIds {
  private static final int MAX_LENGTH = 160;
  private static final String CUT = "...)";

  private GraphIds() {}

  /** A call without blanks. A boolean is written as 0 or 1, and an array as its numbers. */
  public static String call(String generator, Object... arguments) {
    StringJoiner call = new StringJoiner(",", generator + "(", ")");
    for (Object argument : arguments) {
      if (argument instanceof long[] numbers) {
        for (long number : numbers) {
          call.add(Long.toString(number));
        }
      } else {
        call.add(argument instanceof Boolean flag ? (flag ? "1" : "0") : argument.toString());
      }
    }
    return call.toString();
  }

  /** A call whose first argument is a graph with this id. */
  public static String unary(String generator, String operand, Object... rest) {
    int room = MAX_LENGTH - around(generator, "", rest).length();
    return around(generator, operand.length() <= room ? operand : cut(operand, room - 4), rest);
  }

  /** A call whose first two arguments are graphs. If they do not fit, both are marked as cut. */
  public static String binary(String generator, String first, String second, Object... rest) {
    int room = MAX_LENGTH - around(generator, ",", rest).length();
    return around(
        generator,
        first.length() + second.length() <= room
            ? first + "," + second
            : cut(first, (room + 1) / 2 - 5) + "," + cut(second, (room - 8) / 2),
        rest);
  }

  private static String around(String generator, String operands, Object[] rest) {
    return generator + "(" + operands + "," + call("", rest).substring(1);
  }

  private static String cut(String id, int kept) {
    return id.substring(0, Math.min(kept, id.length())) + CUT;
  }

  /** Integers in braces, or 0 for none. */
  public static String vector(long @Nullable [] numbers) {
    return numbers == null ? "0" : call("", (Object) numbers).replace('(', '{').replace(')', '}');
  }

  public static String distribution(long @Nullable [] weights) {
    return weights == null ? "0" : "dist";
  }
}
