package org.graphbase.graph.links;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.graphbase.support.Internal;

/** The fields that tie vertices and arcs into lists: all that a walk through a graph needs. */
@Internal
public interface Links {
  /** The null pointer, which a file writes as {@code 0}. */
  int NONE = -1;

  /** How many vertex records there are, the unused ones included. */
  int vertexRecords();

  /** How many arc records there are, the unused ones included. */
  int arcRecords();

  /** The first arc in a vertex's list, or {@link #NONE}. */
  int firstArc(int vertex);

  /** The arc after this one in its list, or {@link #NONE}. */
  int next(int arc);

  /** The vertex that an arc leads to; a negative number if it leads to none. */
  int tip(int arc);

  /** The arcs of a vertex in order. A list that loops ends where it meets itself. */
  static int[] arcsOf(Links links, int vertex) {
    List<Integer> arcs = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int arc = links.firstArc(vertex); arc != NONE && !seen.get(arc); arc = links.next(arc)) {
      seen.set(arc);
      arcs.add(arc);
    }
    return arcs.stream().mapToInt(arc -> arc).toArray();
  }
}
