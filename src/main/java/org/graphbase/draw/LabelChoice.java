package org.graphbase.draw;

/** Which vertices of a figure get their labels. */
public enum LabelChoice {
  /** Every one, in full. The page grows to make room. */
  ALL,

  /** Those that fit without colliding, hubs first. In a graph of a few hundred, that is all. */
  SOME,

  /** None. */
  NONE
}
