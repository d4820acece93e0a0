package org.graphbase.trees.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.trees.pieces.Network;
import org.graphbase.trees.pieces.TreeOptions;

/** A graph as a plain list, with a count that shares nothing with the product's. */
public final class TestGraph {
  record Link(int from, int to, long length) {}

  final boolean directed;
  final List<Link> links = new ArrayList<>();
  int n;

  private TestGraph(int n, boolean directed) {
    this.n = n;
    this.directed = directed;
  }

  public static TestGraph undirected(int n, int... ends) {
    return new TestGraph(n, false).add(ends);
  }

  public static TestGraph directed(int n, int... ends) {
    return new TestGraph(n, true).add(ends);
  }

  public static TestGraph complete(int n) {
    TestGraph sketch = undirected(n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        sketch.add(u, v);
      }
    }
    return sketch;
  }

  public static TestGraph grid(int rows, int columns) {
    TestGraph sketch = undirected(rows * columns);
    for (int cell = 0; cell < rows * columns; cell++) {
      if (cell % columns > 0) {
        sketch.add(cell - 1, cell);
      }
      if (cell >= columns) {
        sketch.add(cell - columns, cell);
      }
    }
    return sketch;
  }

  /** A multigraph with self-loops, from a forest to a dense one, often with paths for edges. */
  public static TestGraph random(long seed, int mostVertices, boolean directed) {
    Random random = new Random(seed);
    int core = 1 + random.nextInt(mostVertices);
    TestGraph sketch = new TestGraph(core, directed);
    if (random.nextInt(8) > 0) {
      for (int vertex = 1; vertex < core; vertex++) {
        sketch.add(random.nextInt(vertex), vertex);
      }
    }
    for (int left = random.nextInt(1 + (core << random.nextInt(4))); left > 0; left--) {
      int from = random.nextInt(core);
      while (sketch.n < mostVertices && random.nextInt(3) == 0) {
        sketch.add(from, sketch.n);
        from = sketch.n++;
      }
      sketch.add(from, random.nextInt(core));
    }
    return sketch;
  }

  public TestGraph add(int... ends) {
    for (int at = 0; at < ends.length; at += 2) {
      links.add(new Link(ends[at], ends[at + 1], 1));
    }
    return this;
  }

  /** Gives each link a length below 2^bits: now and then 0, if that is allowed. */
  public TestGraph withLengths(long seed, int bits, boolean zeros) {
    Random random = new Random(seed);
    links.replaceAll(
        link ->
            new Link(
                link.from,
                link.to,
                zeros && random.nextInt(8) == 0
                    ? 0
                    : 1 + random.nextLong((1L << (1 + random.nextInt(bits))) - 1)));
    return this;
  }

  /** The trees that lead away from vertex 0, with the lengths as weights if any is not 1. */
  public Network network() {
    return new Network(
        graph(), new TreeOptions(0, links.stream().anyMatch(link -> link.length != 1), false));
  }

  /** The same graph with every edge replaced by a path of {@code length} edges. */
  public TestGraph subdivided(int length) {
    TestGraph result = new TestGraph(n, directed);
    for (Link link : links) {
      int from = link.from;
      for (int step = 1; step < length; step++) {
        result.add(from, result.n);
        from = result.n++;
      }
      result.add(from, link.to);
    }
    return result;
  }

  public Graph graph() {
    GraphBuilder builder = GraphBuilder.withVertices(n);
    for (int vertex = 0; vertex < n; vertex++) {
      builder.setName(vertex, "v" + vertex);
    }
    for (Link link : links) {
      if (directed) {
        builder.addArc(link.from, link.to, link.length);
      } else {
        builder.addEdge(link.from, link.to, link.length);
      }
    }
    return builder.build();
  }

  /** Kirchhoff's determinant, by Bareiss's method on the dense matrix. */
  public BigInteger denseCount(int root) {
    BigInteger[][] rows = new BigInteger[n][n];
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, BigInteger.ZERO));
    for (Link link : links) {
      enter(rows, link.from, link.to, link.length);
      if (!directed) {
        enter(rows, link.to, link.from, link.length);
      }
    }
    Arrays.fill(rows[root], BigInteger.ZERO);
    rows[root][root] = BigInteger.ONE;
    BigInteger minor = BigInteger.ONE;
    // An M-matrix with a singular leading block is singular, so no rows need swapping.
    for (int k = 0; k < n && minor.signum() != 0; k++) {
      for (int row = k + 1; row < n; row++) {
        for (int column = k + 1; column < n; column++) {
          BigInteger cross = rows[row][k].multiply(rows[k][column]);
          rows[row][column] = rows[row][column].multiply(rows[k][k]).subtract(cross).divide(minor);
        }
      }
      minor = rows[k][k];
    }
    return minor;
  }

  private static void enter(BigInteger[][] rows, int from, int to, long length) {
    rows[to][to] = rows[to][to].add(BigInteger.valueOf(length));
    rows[from][to] = rows[from][to].subtract(BigInteger.valueOf(length));
  }
}
