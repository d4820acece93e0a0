package org.graphbase.bench.ambit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.TimeUnit;
import org.graphbase.ambit.Program;
import org.graphbase.ambit.Run;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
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

/** Collects a heap of a million squares. Building the heap is not timed, on either side. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 5)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx1g", "-XX:+UseSerialGC"})
public class CollectorBenchmark {
  private static final int SQUARES = 1_000_000;

  /** The heap that both sides get. */
  @State(Scope.Benchmark)
  public static class Heap {
    /** "random", or with {@code -p shape=tree} one that makes few cache misses. */
    @Param("random")
    public String shape;

    HeapPlan plan;

    @Setup(Level.Trial)
    public void plan() {
      plan = shape.equals("tree") ? HeapPlan.tree(SQUARES) : HeapPlan.random(SQUARES);
    }
  }

  /** examples/garbage-collector.ambit, about to start at part D. */
  @State(Scope.Benchmark)
  public static class Interpreted {
    Program program;
    Graph data;
    Run run;

    @Setup(Level.Trial)
    public void read(Heap heap) throws IOException {
      try (InputStream in = getClass().getResourceAsStream("/examples/garbage-collector.ambit")) {
        program = Program.read(requireNonNull(in));
      }
      data = heap.plan.graph();
    }

    @Setup(Level.Iteration)
    public void start() {
      run = program.start(data, "D1");
    }

    /** The times mean nothing unless both sides free as many squares. */
    @TearDown(Level.Trial)
    public void compare(Heap heap) {
      Graph result = run.graph();
      int free = 0;
      for (int at = leftSon(result, SQUARES); at < SQUARES; at = leftSon(result, at)) {
        free++;
      }
      DirectCollector direct = new DirectCollector(heap.plan);
      direct.collect();
      if (free != direct.freeSquares()) {
        throw new IllegalStateException(free + " free squares against " + direct.freeSquares());
      }
    }

    private static int leftSon(Graph graph, int square) {
      int arc = graph.firstArc(square);
      while (!graph.string(Field.A, arc).equals("left_son")) {
        arc = graph.next(arc);
      }
      return graph.tip(arc);
    }
  }

  /** The same heap as Java objects. */
  @State(Scope.Benchmark)
  public static class Direct {
    DirectCollector collector;

    @Setup(Level.Iteration)
    public void build(Heap heap) {
      collector = new DirectCollector(heap.plan);
    }
  }

  @Benchmark
  public long interpreted(Interpreted state) {
    state.run.advance(Long.MAX_VALUE, Progress.NONE);
    return state.run.steps();
  }

  @Benchmark
  public Object direct(Direct state) {
    state.collector.collect();
    return state.collector;
  }
}
