package org.graphbase.document.index;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.graphbase.document.Document;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.Links;

/**
 * Questions about the arc lists near one record, answered without a walk through the whole graph.
 */
public final class ArcLists {
  /** A longer way back to the head of a list is quicker to find by following all lists once. */
  private static final int MAX_STEPS_BACK = 64;

  private ArcLists() {}

  /** The arcs of a vertex in order. A list that loops ends where it meets itself. */
  public static int[] arcsOf(Links links, int vertex) {
    IntStream.Builder arcs = IntStream.builder();
    BitSet seen = new BitSet();
    for (int arc = links.firstArc(vertex);
        arc != Graph.NONE && !seen.get(arc);
        arc = links.next(arc)) {
      seen.set(arc);
      arcs.add(arc);
    }
    return arcs.build().toArray();
  }

  /** The vertex whose list holds an arc, or NONE. */
  public static int owner(Document document, int arc) {
    Records records = document.records();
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
   * The arc that makes an edge with the given one, or NONE. That is its neighbour in the file where
   * the C library would have put it, and otherwise any arc that leads back.
   */
  public static int mate(Links links, int owner, int arc) {
    int tip = links.tip(arc);
    if (tip < 0) {
      return Graph.NONE;
    }
    int[] back =
        Arrays.stream(arcsOf(links, tip))
            .filter(each -> each != arc && links.tip(each) == owner)
            .toArray();
    int usual = owner == tip ? arc ^ 1 : owner < tip ? arc + 1 : arc - 1;
    for (int wanted : new int[] {usual, arc ^ 1, arc + 1, arc - 1}) {
      if (Arrays.stream(back).anyMatch(each -> each == wanted)) {
        return wanted;
      }
    }
    return back.length == 0 ? Graph.NONE : back[0];
  }
}
