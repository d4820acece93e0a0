package org.graphbase.server.commands;

import org.graphbase.generate.ExpressionException;
import org.graphbase.server.protocol.Call;
import org.jspecify.annotations.Nullable;

/** Checks an expression at each keystroke, while a client prompts for it. */
final class ExpressionCheck {

  /** A mistake, between two UTF-16 offsets. */
  record Mistake(String message, int start, int end, @Nullable Boolean needsData) {}

  private ExpressionCheck() {}

  static @Nullable Mistake check(Call call) {
    String expression = call.arguments().string(0, "the expression");
    String base = call.arguments().optionalString(1, "the URI of the open file");
    try {
      var unused = CallInputs.of(call, base).prepare(expression);
      return null;
    } catch (ExpressionException e) {
      return new Mistake(
          String.valueOf(e.getMessage()), e.start(), e.end(), e.lacksData() ? true : null);
    }
  }
}
