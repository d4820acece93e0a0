package org.graphbase.graph;

import java.util.Locale;

/** The three kinds of record, in the order in which a file holds them. */
public enum RecordKind {
  /** The one record that describes the whole graph. Its number is 0. */
  GRAPH,
  VERTEX,
  ARC;

  /** The name in running text, such as "vertex". */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
