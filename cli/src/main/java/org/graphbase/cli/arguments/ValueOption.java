package org.graphbase.cli.arguments;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An option that takes a value. */
public final class ValueOption extends Option {
  /** What help calls the value, such as OUT. */
  final String label;

  /** The values that are allowed, in lower case; empty if any is. */
  final List<String> choices;

  private @Nullable String value;

  ValueOption(
      @Nullable String shortName,
      String name,
      String label,
      String description,
      List<String> choices) {
    super(shortName, name, description);
    this.label = label;
    this.choices = choices;
  }

  /** The value, or null if the option is not given. */
  public @Nullable String value() {
    return value;
  }

  public String valueOr(String fallback) {
    return value == null ? fallback : value;
  }

  /** The value as a whole number that is not negative. */
  public long countOr(long fallback) {
    if (value == null) {
      return fallback;
    }
    long count;
    try {
      count = Long.parseLong(value);
    } catch (NumberFormatException e) {
      throw invalid(value, "a whole number below 2^63");
    }
    if (count < 0) {
      throw new WrongCallException(name + " must be 0 or more, but is " + count + ".");
    }
    return count;
  }

  @Override
  public boolean isGiven() {
    return value != null;
  }

  @Override
  void accept(String spelling, String given) {
    value = choices.isEmpty() ? given : given.toLowerCase(Locale.ROOT);
    if (!choices.isEmpty() && !choices.contains(value)) {
      throw invalid(given, "one of " + String.join(", ", choices));
    }
  }

  @Override
  String usage() {
    return name + "=" + label;
  }
}
