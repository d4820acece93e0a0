package org.graphbase.graph.links;

/** The links of a restored graph, with what is needed to bound a walk and to name a fault. */
public interface GraphLinks extends Links {
  /** How many of the vertex records, from the first, are the graph's vertices. */
  long n();

  String name(int vertex);
}
