package org.graphbase.generate;

import java.util.List;
import org.graphbase.graph.GraphBuilder;

/**
 * How to build the graph of one call. Making a recipe checks the arguments, and takes neither time
 * nor memory to speak of, however large the graph would be.
 */
abstract class Recipe {
  /** Whether the graph is made of arcs, and not of edges. */
  final boolean directed;

  /** The parameters to blame if the graph is too large. */
  final List<String> sizeParameters;

  Recipe(boolean directed, List<String> sizeParameters) {
    this.directed = directed;
    this.sizeParameters = sizeParameters;
  }

  abstract Size size();

  /** Builds the graph, id included. It is called only when {@link #size} is within the limits. */
  abstract GraphBuilder build(Site site);
}
