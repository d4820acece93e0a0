package org.graphbase.server.commands;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import org.graphbase.generate.ExpressionException;
import org.graphbase.generate.Generators;
import org.graphbase.generate.plan.Generator;
import org.graphbase.generate.plan.Parameter;
import org.graphbase.server.protocol.Call;
import org.jspecify.annotations.Nullable;

/** What a client needs to prompt for an expression: the choices, and a check at each keystroke. */
final class Prompt {
  record Choice(
      String name, String description, String signature, String sample, List<Slot> parameters) {}

  record Slot(
      String name,
      String kind,
      String description,
      @SerializedName("default") @Nullable String defaultValue) {}

  /** A mistake, between two UTF-16 offsets. */
  record Mistake(String message, int start, int end, @Nullable Boolean needsData) {}

  private Prompt() {}

  static List<Choice> generators() {
    return Generators.all().stream().map(Prompt::choice).toList();
  }

  static @Nullable Mistake check(Call call) {
    String expression = call.arguments().string(0, "the expression");
    String base = call.arguments().optionalString(1, "the URI of the open file");
    try {
      var unused = Generators.prepare(expression, CallInputs.of(call, base));
      return null;
    } catch (ExpressionException e) {
      return new Mistake(
          String.valueOf(e.getMessage()), e.start(), e.end(), e.lacksData() ? true : null);
    }
  }

  private static Choice choice(Generator generator) {
    return new Choice(
        generator.name(),
        generator.description(),
        generator.signature(),
        generator.example(),
        generator.parameters().stream().map(Prompt::slot).toList());
  }

  private static Slot slot(Parameter parameter) {
    return new Slot(
        parameter.name(),
        parameter.kind().label(),
        parameter.description(),
        parameter.defaultValue());
  }
}
