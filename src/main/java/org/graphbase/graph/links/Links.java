package org.graphbase.graph.links;

import org.graphbase.support.Internal;

/** The fields that tie vertices and arcs into lists: all that a walk through a graph needs. */
@Internal
public interface Links {
  /** How many vertex records there are, the unused ones included. */
  int vertexRecords();

  /** How many arc records there are, the unused ones included. */
  int arcRecords();

  /** The first arc in a vertex's list, or {@link GraphData#NONE}. */
  int firstArc(int vertex);

  /** The arc after this one in its list, or {@link GraphData#NONE}. */
  int next(int arc);

  /** The vertex that an arc leads to; a negative number if it leads to none. */
  int tip(int arc);
}
