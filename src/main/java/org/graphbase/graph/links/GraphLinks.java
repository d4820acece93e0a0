package org.graphbase.graph.links;

/** The links of a restored graph, with what is needed to bound a walk and to name a fault. */
public interface GraphLinks extends Links {
  /** The number of vertices, which have the first records. Throws if n is out of range. */
  int vertexCount();

  String name(int vertex);
}
