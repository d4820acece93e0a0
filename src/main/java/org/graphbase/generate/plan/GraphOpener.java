package org.graphbase.generate.plan;

import java.io.IOException;
import org.graphbase.graph.Graph;

/** Gives {@code restore_graph} the graph in a file. */
@FunctionalInterface
public interface GraphOpener {
  /**
   * Restores a file that a call names.
   *
   * @throws org.graphbase.support.GraphBaseException if the file is at fault
   */
  Graph restore(String name) throws IOException;
}
