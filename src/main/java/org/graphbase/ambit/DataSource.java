package org.graphbase.ambit;

import org.graphbase.ambit.model.NodeName;
import org.graphbase.graph.Graph;
import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/** The graph that a run's nodes came from. It keeps their names, and takes their links back. */
interface DataSource {
  int ABSENT = -1;

  /** What the node is called in messages and drawings. */
  String name(int node);

  /** The number of a node, or {@link #ABSENT}. */
  int find(NodeName node);

  /**
   * Why {@link #find} finds no such node, worded to end a sentence that begins with the node's
   * name.
   */
  default String whyAbsent(NodeName node) {
    return "which the data lacks.";
  }

  /** The record of an ordinary graph that a node stands for, such as "V3"; null if none. */
  default @Nullable String record(int node) {
    return null;
  }

  /** Whether a node stands for an unused record, which is not worth showing. */
  default boolean isSpare(int node) {
    return false;
  }

  /** What to do about a rule that sets a constant link, as sentences with a space before each. */
  String adviceOnConstants();

  /**
   * The data as a graph.
   *
   * @throws GraphBaseException if its links make none
   */
  Graph graph(Data data);
}
