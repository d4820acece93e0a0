package org.graphbase.ide.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Words;
import org.graphbase.trees.SpanningTrees;
import org.graphbase.trees.TreeListing;

/**
 * A stretch of the spanning trees in Gray order, with edges named as in a {@link Drawing}.
 *
 * @param count how many trees there are
 * @param first the first tree of all
 * @param changes the edge that leaves and the edge that enters, at each step of the stretch
 */
public record TreeSteps(String count, List<Integer> first, List<List<Integer>> changes) {
  static final int PAGE = 500;

  /** The changes after the first {@code skipped}. Passing over those takes nanoseconds each. */
  static TreeSteps of(EdgeView view, long skipped, Progress progress) {
    if (view.directed()) {
      throw new GraphBaseException("Only the trees of an undirected graph can be stepped through.");
    }
    GraphScale.SMALL.require(view, "Trees are stepped through");
    TreeListing listing = TreeListing.of(view.graph());
    if (listing.components() != 1) {
      throw new GraphBaseException(
          "There is no spanning tree: the graph has "
              + Words.count(listing.components(), "component")
              + ".");
    }
    TreeSteps trees =
        new TreeSteps(
            SpanningTrees.count(view.graph(), progress).toString(),
            new ArrayList<>(),
            new ArrayList<>());
    listing.visit(
        new TreeListing.Visitor() {
          private long seen;

          @Override
          public boolean first(int[] edges) {
            Arrays.stream(edges).map(this::line).forEach(trees.first::add);
            return true;
          }

          @Override
          public boolean change(int out, int in) {
            if (seen++ >= skipped) {
              trees.changes.add(List.of(line(out), line(in)));
            }
            return trees.changes.size() < PAGE;
          }

          private int line(int edge) {
            return view.arc(view.edgeOf(listing.arc(edge)));
          }
        },
        progress);
    return trees;
  }
}
