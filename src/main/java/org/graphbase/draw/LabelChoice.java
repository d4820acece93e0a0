package org.graphbase.draw;

/** Which vertices of a figure get their labels. */
public enum LabelChoice {
  /** Every one, in full. The page grows to make room. */
  ALL,

  /**
   * The labels that fit without colliding, hubs first. In a graph of up to 200 vertices, the page
   * grows to fit them.
   */
  SOME,

  /** None. */
  NONE
}
