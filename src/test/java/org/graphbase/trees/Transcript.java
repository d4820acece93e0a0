package org.graphbase.trees;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes down the first few trees as the command line prints them. */
public final class Transcript implements TreeListing.Visitor {
  public final List<String> lines = new ArrayList<>();
  private final int limit;

  public Transcript(int limit) {
    this.limit = limit;
  }

  @Override
  public boolean first(int[] edges) {
    lines.add(Arrays.stream(edges).mapToObj(String::valueOf).collect(joining(" ")));
    return lines.size() < limit;
  }

  @Override
  public boolean change(int out, int in) {
    lines.add("-" + out + " +" + in);
    return lines.size() < limit;
  }
}
