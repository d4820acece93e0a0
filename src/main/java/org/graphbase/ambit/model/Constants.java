package org.graphbase.ambit.model;

/** Tells which links are constant, according to the tokens or a data file. */
public interface Constants {
  /** Whether the node exists, and this link of it is constant. */
  boolean isConstant(NodeName node, String link);

  /** Whether the type has nodes, and this link is constant in all of them. */
  boolean isConstantInAll(int type, String link);
}
