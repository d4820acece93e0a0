package org.graphbase.generate.plan;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of a generator.
 *
 * @param defaultValue what a call that leaves it out means, or null if it must be given
 * @param sample its value in the generator's filled-in call
 */
public record Parameter(
    String name, Kind kind, @Nullable String defaultValue, String sample, String description) {

  /** The default of an operation's {@code directed}: whether any of its operands is directed. */
  public static final String AUTO = "auto";

  public static final Parameter SEED =
      optional("seed", Kind.INTEGER, "0", "the same seed gives the same graph everywhere");

  /** What an argument may be. */
  public enum Kind {
    INTEGER,
    /** An integer of which only zero or nonzero matters. */
    FLAG,
    /** An integer that is a set of 64 bits, so it may be written with or without a sign. */
    BITS,
    DISTRIBUTION,
    GRAPH,
    /** Integers in braces that need not add up to anything. */
    VECTOR,
    STRING;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Parameter required(String name, Kind kind, String sample, String description) {
    return new Parameter(name, kind, null, sample, description);
  }

  public static Parameter optional(
      String name, Kind kind, String defaultValue, String description) {
    return new Parameter(name, kind, defaultValue, defaultValue, description);
  }

  public Parameter withSample(String value) {
    return new Parameter(name, kind, defaultValue, value, description);
  }
}
