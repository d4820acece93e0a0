package org.graphbase.document.index;

import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.EdgeLayout;
import org.graphbase.graph.links.Links;
import org.graphbase.graph.links.Mates;

/**
 * Questions about the arc lists near one record, answered without a walk through the whole graph.
 */
public final class ArcLists {
  /**
   * The most arcs that are traced back towards the head of a list. Beyond that, following all lists
   * once is quicker.
   */
  private static final int MAX_STEPS_BACK = 64;

  private ArcLists() {}

  /** The vertex whose list holds an arc, or NONE. */
  public static int owner(ParsedText document, int arc) {
    Records records = document.records();
    // In an undirected graph, the mate beside this arc leads to the vertex that owns it.
    int likely = EdgeLayout.source(records, arc);
    if (holds(records, likely, arc)) {
      return likely;
    }
    int at = arc;
    for (int step = 0; step < MAX_STEPS_BACK; step++) {
      int vertex = records.findLinkTo(at, RecordKind.VERTEX, 0);
      if (vertex != Graph.NONE) {
        return vertex;
      }
      // New arcs go to the front of a list, so the arc before this one most likely has a higher
      // number.
      at = records.findLinkTo(at, RecordKind.ARC, at);
      if (at == Graph.NONE) {
        return step == 0 ? Graph.NONE : document.audit().owner(arc);
      }
    }
    return document.audit().owner(arc);
  }

  /**
   * The vertex whose list holds an arc, as the mate of the arc before or after it tells, or the
   * vertex that links to it; NONE if that vertex's list does not bear it out. The arc's own mate is
   * not asked.
   */
  public static int plainOwner(Records records, int arc) {
    int neighbour =
        records.next(arc) != Graph.NONE
            ? records.next(arc)
            : records.findLinkTo(arc, RecordKind.ARC, arc);
    int owner =
        neighbour != Graph.NONE
            ? EdgeLayout.source(records, neighbour)
            : records.findLinkTo(arc, RecordKind.VERTEX, 0);
    return holds(records, owner, arc) ? owner : Graph.NONE;
  }

  private static boolean holds(Records records, int vertex, int arc) {
    if (vertex >= 0) {
      for (int each : Links.arcsOf(records, vertex)) {
        if (each == arc) {
          return true;
        }
      }
    }
    return false;
  }

  /** The arc that makes an edge with one in a vertex's list, or NONE. */
  public static int mate(Records records, int owner, int arc) {
    return Mates.ofArc(records, each -> length(records, each), owner, arc);
  }

  /** An arc's length as it is written; 0 if the record has none. */
  public static long length(Records records, int arc) {
    Entry entry = records.get(RecordKind.ARC, arc);
    Value length = entry == null ? null : entry.value(Field.LEN);
    return length == null ? 0 : length.number();
  }
}
