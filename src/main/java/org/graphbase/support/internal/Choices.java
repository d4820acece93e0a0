package org.graphbase.support.internal;

import java.util.Locale;
import java.util.StringJoiner;
import org.graphbase.support.GraphBaseException;

/** Reads a constant of an enum from the word that a user gave. */
public final class Choices {
  private Choices() {}

  /**
   * The constant with a name, in either case.
   *
   * @param noun what is being chosen, for the message that lists the choices
   */
  public static <E extends Enum<E>> E named(E[] choices, String name, String noun) {
    StringJoiner all = new StringJoiner(", ");
    for (E choice : choices) {
      if (choice.name().equalsIgnoreCase(name)) {
        return choice;
      }
      all.add(choice.name().toLowerCase(Locale.ROOT));
    }
    throw new GraphBaseException(
        "\"" + Words.shown(name) + "\" is no " + noun + ". The choices are " + all + ".");
  }
}
