package org.graphbase.generate;

import java.util.Locale;
import org.graphbase.support.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of a generator.
 *
 * @param defaultValue what a call that leaves it out means, or null if it must be given
 * @param sample its value in the generator's filled-in call
 */
@Internal
public record Parameter(
    String name, Kind kind, @Nullable String defaultValue, String sample, String description) {

  /** The default of an operation's {@code directed}: whether any of its operands is directed. */
  static final String AUTO = "auto";

  /** What an argument may be. */
  public enum Kind {
    INTEGER,
    /** An integer of which only zero or nonzero matters. */
    FLAG,
    /** An integer that is a set of 64 bits, so it may be written with or without a sign. */
    BITS,
    DISTRIBUTION,
    GRAPH;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Parameter required(String name, Kind kind, String sample, String description) {
    return new Parameter(name, kind, null, sample, description);
  }

  static Parameter optional(String name, Kind kind, String defaultValue, String description) {
    return new Parameter(name, kind, defaultValue, defaultValue, description);
  }

  Parameter withSample(String value) {
    return new Parameter(name, kind, defaultValue, value, description);
  }
}
