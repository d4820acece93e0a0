package org.graphbase.document.index;

import org.graphbase.graph.Graph;
import org.graphbase.graph.links.Links;

/**
 * A document's links in three arrays. A link to a record that does not exist reads as NONE; the
 * arrays hold it as it is written.
 */
public record FlatLinks(int[] firstArcs, int[] nexts, int[] tips) implements Links {
  @Override
  public int vertexRecords() {
    return firstArcs.length;
  }

  @Override
  public int arcRecords() {
    return nexts.length;
  }

  @Override
  public int firstArc(int vertex) {
    return firstArcs[vertex] < nexts.length ? firstArcs[vertex] : Graph.NONE;
  }

  @Override
  public int next(int arc) {
    return nexts[arc] < nexts.length ? nexts[arc] : Graph.NONE;
  }

  @Override
  public int tip(int arc) {
    return tips[arc] < firstArcs.length ? tips[arc] : Graph.NONE;
  }
}
