package org.graphbase.bench.loops;

import java.math.BigInteger;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Graph;
import org.graphbase.trees.SpanningTrees;
import org.graphbase.trees.TreeListing;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.infra.Blackhole;

/** Listing the 4,140,081 trees of a grid, and counting by sparse and by dense elimination. */
public class TreesBenchmark extends Loops {
  private final TreeListing listing = TreeListing.of(Generators.generate("board(4,5,0,0,1,0,0)"));
  private final Graph grid = Generators.generate("board(40,40,0,0,1,0,0)");
  private final Graph dense = Generators.generate("random_graph(300,6000,0,0,0,0,0,1,1,2)");

  @Benchmark
  public long list(Blackhole sink) {
    return listing.visit(
        new TreeListing.Visitor() {
          @Override
          public boolean first(int[] edges) {
            return true;
          }

          @Override
          public boolean change(int out, int in) {
            sink.consume(out ^ in);
            return true;
          }
        });
  }

  @Benchmark
  public BigInteger countSparse() {
    return SpanningTrees.count(grid);
  }

  @Benchmark
  public BigInteger countDense() {
    return SpanningTrees.count(dense);
  }
}
