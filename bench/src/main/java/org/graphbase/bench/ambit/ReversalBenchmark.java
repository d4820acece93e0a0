package org.graphbase.bench.ambit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.graphbase.ambit.Program;
import org.graphbase.ambit.Run;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.Progress;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Reverses a random directed graph with ten arcs for each vertex. Both sides go from one graph to
 * another, so the interpreter's time includes laying out its nodes and checking the lists twice.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3)
@Measurement(iterations = 7)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx1g", "-XX:+UseSerialGC"})
@State(Scope.Benchmark)
public class ReversalBenchmark {
  @Param("1000000")
  public int arcs;

  private Program program;
  private Graph graph;

  @Setup(Level.Trial)
  public void prepare() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/examples/reverse-arcs.ambit")) {
      program = Program.read(requireNonNull(in));
    }
    int n = arcs / 10;
    Random random = new Random(1);
    GraphBuilder builder = GraphBuilder.withVertices(n);
    for (int arc = 0; arc < arcs; arc++) {
      builder.addArc(random.nextInt(n), random.nextInt(n), random.nextInt(100));
    }
    graph = builder.build();
  }

  /** The times mean nothing unless both sides make the same graph. */
  @TearDown(Level.Trial)
  public void compare() {
    if (!interpreted().equals(direct())) {
      throw new IllegalStateException("The two reversed graphs differ");
    }
  }

  @Benchmark
  public Graph interpreted() {
    Run run = program.start(graph, null);
    run.advance(Long.MAX_VALUE, Progress.NONE);
    return run.graph();
  }

  @Benchmark
  public Graph direct() {
    GraphBuilder reversed = graph.toBuilder();
    int n = graph.vertexCount();
    for (int vertex = 0; vertex < n; vertex++) {
      reversed.setPointer(Field.ARCS, vertex, Graph.NONE);
    }
    for (int vertex = 0; vertex < n; vertex++) {
      for (int arc = graph.firstArc(vertex); arc != Graph.NONE; arc = graph.next(arc)) {
        reversed.setPointer(Field.TIP, arc, vertex);
        reversed.setPointer(Field.NEXT, arc, reversed.firstArc(graph.tip(arc)));
        reversed.setPointer(Field.ARCS, graph.tip(arc), arc);
      }
    }
    return reversed.build();
  }
}
