package org.graphbase.cli.arguments;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An argument that is known by its position. After parsing, it holds what the call gave. */
public final class Operand {
  enum Arity {
    ONE,
    AT_MOST_ONE,
    AT_LEAST_ONE
  }

  final String label;
  final String description;
  final Arity arity;
  final List<String> values = new ArrayList<>();

  Operand(String label, String description, Arity arity) {
    this.label = label;
    this.description = description;
    this.arity = arity;
  }

  /** The value of an operand that is required. */
  public String value() {
    return values.get(0);
  }

  public @Nullable String valueOrNull() {
    return values.isEmpty() ? null : value();
  }

  public List<String> values() {
    return List.copyOf(values);
  }

  /** How help shows this operand. */
  String usage() {
    return arity == Arity.AT_MOST_ONE
        ? "[" + label + "]"
        : arity == Arity.AT_LEAST_ONE ? label + "..." : label;
  }

  boolean hasRoom() {
    return values.isEmpty() || arity == Arity.AT_LEAST_ONE;
  }

  boolean isMissing() {
    return values.isEmpty() && arity != Arity.AT_MOST_ONE;
  }
}
