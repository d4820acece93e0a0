package org.graphbase.document.inference;

import java.util.BitSet;
import org.graphbase.graph.Field;
import org.graphbase.graph.links.EdgeLayout;
import org.graphbase.graph.links.Links;
import org.graphbase.graph.links.ListAudit;

/**
 * Tells how many faults the change of one link would end, from just the lists that it can affect.
 * Besides those of an audit, an arc in use that is in no list, or in the wrong one, is a fault.
 *
 * @param audit of the links as they are
 */
record LinkTrial(Links links, ListAudit audit, boolean undirected) {
  private static final int NONE = Links.NONE;

  /** The field arcs of a vertex, or the field next of an arc. */
  record Link(Field field, int record) {
    int target(Links links) {
      return field == Field.ARCS ? links.firstArc(record) : links.next(record);
    }
  }

  /** The number of faults now, less the number with the link set to the target. */
  long gain(Link link, int target) {
    BitSet vertices = affected(link, target);
    return merit(vertices, link, target) - merit(vertices, link, link.target(links));
  }

  /** The lists of the link and of its target, and those that meet others and may gain arcs. */
  private BitSet affected(Link link, int target) {
    BitSet vertices = new BitSet();
    if (audit.faults().size() < audit.faultCount()) {
      vertices.set(0, links.vertexRecords());
      return vertices;
    }
    for (ListAudit.Fault fault : audit.faults()) {
      vertices.set(fault.vertex());
      addOwner(vertices, fault.arc());
    }
    if (link.field == Field.ARCS) {
      vertices.set(link.record);
    } else {
      addOwner(vertices, link.record);
    }
    int arc = target;
    for (int steps = 0;
        steps < links.arcRecords() && arc != NONE && audit.owner(arc) == NONE;
        steps++) {
      arc = links.next(arc);
    }
    addOwner(vertices, arc);
    return vertices;
  }

  private void addOwner(BitSet vertices, int arc) {
    if (arc != NONE && audit.owner(arc) != NONE) {
      vertices.set(audit.owner(arc));
    }
  }

  /** The score of some lists: +1 for each well-placed arc, -1 for each fault. */
  private long merit(BitSet vertices, Link link, int target) {
    int changedVertex = link.field == Field.ARCS ? link.record : NONE;
    int changedArc = link.field == Field.NEXT ? link.record : NONE;
    BitSet seen = new BitSet(links.arcRecords());
    long merit = 0;
    for (int vertex = vertices.nextSetBit(0);
        vertex >= 0;
        vertex = vertices.nextSetBit(vertex + 1)) {
      int arc = vertex == changedVertex ? target : links.firstArc(vertex);
      for (; arc != NONE && !seen.get(arc); arc = arc == changedArc ? target : links.next(arc)) {
        seen.set(arc);
        if (links.tip(arc) == NONE) {
          merit--;
        } else if (!undirected || EdgeLayout.source(links, arc) == vertex) {
          merit++;
        }
      }
      merit -= arc == NONE ? 0 : 1;
    }
    return merit;
  }
}
