package org.graphbase.generate.plan;

import java.util.List;
import org.graphbase.graph.GraphBuilder;

/**
 * How to build the graph of one call. Making a recipe checks the arguments, and takes little time
 * and memory, however large the graph would be.
 */
public abstract class Recipe {
  /** Whether the graph is made of arcs, and not of edges. */
  public final boolean directed;

  /** The parameters to blame if the graph is too large. */
  public final List<String> sizeParameters;

  public Recipe(boolean directed, List<String> sizeParameters) {
    this.directed = directed;
    this.sizeParameters = sizeParameters;
  }

  protected abstract GraphSize size();

  /** Whether the graph comes from a file, so that the two arcs of an edge need not be adjacent. */
  protected boolean comesFromFile() {
    return false;
  }

  /** Builds the graph, id included. It is called only when {@link #size} is within the limits. */
  protected abstract GraphBuilder build(BuildContext context);
}
