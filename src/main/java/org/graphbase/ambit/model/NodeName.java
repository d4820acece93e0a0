package org.graphbase.ambit.model;

import org.graphbase.ambit.syntax.Names;

/** Identifies a node: the number of its type, and its name within that type. */
public record NodeName(int type, String name) {
  /** "square:TOP", for a message. */
  public String shown(Types types) {
    return Names.shown(types.get(type).name()) + ":" + Names.shown(name);
  }
}
