package org.graphbase.cli.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.graphbase.support.internal.EditDistance;
import org.jspecify.annotations.Nullable;

/** The arguments do not fit the command's syntax. */
public final class WrongCallException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable String suggestion;

  public WrongCallException(String message) {
    super(message);
    suggestion = null;
  }

  /** A name is unknown; the nearest of the known ones is suggested. */
  public WrongCallException(String message, String typed, List<String> known) {
    super(message);
    suggestion = nearest(typed, known);
  }

  /** The command or option that was probably meant, if any. */
  public @Nullable String suggestion() {
    return suggestion;
  }

  private static @Nullable String nearest(String typed, List<String> known) {
    String stem = withoutDashes(typed).toLowerCase(Locale.ROOT);
    List<String> stems = new ArrayList<>();
    for (String name : known) {
      String other = withoutDashes(name);
      if (stem.length() > 1 && (other.startsWith(stem) || stem.startsWith(other))) {
        return name;
      }
      stems.add(other);
    }
    String nearest = EditDistance.nearest(stem, stems);
    return nearest == null ? null : known.get(stems.indexOf(nearest));
  }

  private static String withoutDashes(String name) {
    return name.replace("-", "");
  }
}
