package org.graphbase.trees.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;

/** A graph as a plain list, with a count that shares nothing with the product's. */
public final class TestGraph {
  record Link(int from, int to) {}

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
      links.add(new Link(ends[at], ends[at + 1]));
    }
    return this;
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
        builder.addArc(link.from, link.to, 1);
      } else {
        builder.addEdge(link.from, link.to, 1);
      }
    }
    return builder.build();
  }

  /** Kirchhoff's determinant, by Bareiss's method on the dense matrix. */
  public BigInteger denseCount(int root) {
    long[][] laplacian = new long[n][n];
    for (Link link : links) {
      laplacian[link.to][link.to]++;
      laplacian[link.from][link.to]--;
      if (!directed) {
        laplacian[link.from][link.from]++;
        laplacian[link.to][link.from]--;
      }
    }
    Arrays.fill(laplacian[root], 0);
    laplacian[root][root] = 1;
    BigInteger[][] rows = new BigInteger[n][];
    for (int row = 0; row < n; row++) {
      rows[row] =
          Arrays.stream(laplacian[row]).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    }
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
}
