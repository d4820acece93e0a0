package org.graphbase.trees.gray;

/** Takes the trees of a search. Either method stops the search by returning false. */
public interface TreeSink {
  boolean first(int[] edges);

  boolean change(int out, int in);
}
