package org.graphbase.generate;

import java.util.List;
import org.graphbase.graph.GraphBuilder;

/**
 * How to build the graph of one call. Making a recipe checks the arguments, and takes neither time
 * nor memory to speak of, however large the graph would be.
 */
interface Recipe {
  /** Whether the graph is made of arcs, and not of edges. */
  boolean directed();

  Size size();

  /** The parameters to blame if the graph is too large. */
  List<String> sizeParameters();

  /** Builds the graph, id included. It is called only when {@link #size} is within the limits. */
  GraphBuilder build(Site site);
}
