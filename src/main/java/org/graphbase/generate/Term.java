package org.graphbase.generate;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of an expression, as it was written. */
sealed interface Term {
  Place place();

  record Numeral(BigInteger value, Place place) implements Term {}

  /** A name without parentheses, such as {@code NULL} or {@code strong}. */
  record Word(String text, Place place) implements Term {}

  record Distribution(long[] weights, Place place) implements Term {}

  record Call(String name, List<Argument> arguments, Place place) implements Term {
    Place namePlace() {
      return new Place(place.start(), place.start() + name.length());
    }
  }

  record Argument(@Nullable Word label, Term value) {}
}
