package org.graphbase.ambit.model;

/** Which links are constant, as the tokens or a data file have it. */
public interface Constants {
  /** Whether the node exists, and this link of it is constant. */
  boolean isConstant(NodeName node, String link);

  /** Whether the type has nodes, and this link is constant in all of them. */
  boolean isConstantInAll(int type, String link);
}
