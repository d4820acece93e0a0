package org.graphbase.ambit.model;

import org.graphbase.ambit.syntax.Names;
import org.jspecify.annotations.Nullable;

/** Identifies a node: the number of its type, and its name within that type. */
public record NodeName(int type, String name) {
  /** "square:TOP", for a message. */
  public String shown(Types types) {
    return Names.shown(types.get(type).name()) + ":" + Names.shown(name);
  }

  // A record's own equals and hashCode take longer to link than a small program takes to run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NodeName that && type == that.type && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return 31 * type + name.hashCode();
  }
}
