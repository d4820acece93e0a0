package org.graphbase.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.graphbase.GraphBase;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Graph;

/** A graph to work on. Its file is written when it is first needed, and kept. */
record Workload(String name, Supplier<Graph> graph) {
  static final String LARGE_CALL = "random_graph(250000,1200000,0,0,0,0,0,1,1000,1)";

  static final Workload LARGE = of("large", LARGE_CALL);
  static final Workload TENFOLD =
      of("tenfold", "random_graph(2500000,12000000,0,0,0,0,0,1,1000,1)");
  static final Workload GRID_5 = of("grid5", "board(5,5,0,0,1,0,0)");
  static final Workload GRID_40 = of("grid40", "board(40,40,0,0,1,0,0)");
  static final Workload GRID_100 = of("grid100", "board(100,100,0,0,1,0,0)");
  static final Workload GRID_300 = of("grid300", "board(300,300,0,0,1,0,0)");
  static final Workload GRID_1000 = of("grid1000", "board(1000,1000,0,0,1,0,0)");
  static final Workload HALF_FULL = of("half", "random_graph(1000,250000,0,0,0,0,0,1,1,2)");
  static final Workload DENSE = of("dense", "random_graph(2000,1000000,0,0,0,0,0,1,1,2)");
  static final Workload SPARSE = of("sparse", "random_graph(2000,16000,0,0,0,0,0,1,1,2)");
  static final Workload SPARSE_LARGE =
      of("sparse-large", "random_graph(10000,80000,0,0,0,0,0,1,1,2)");
  static final Workload HALF_MILLION =
      of("half-million", "random_graph(50000,500000,0,0,0,0,0,1,1000,1)");
  static final Workload WORDS = of("words", "words()");
  static final Workload BARE_PAIRS = of("pairs", "random_graph(50000,500000,0,0,0,0,0,1,1,1)");
  static final Workload COMPLETE = of("complete10", "complete(10)");
  static final Workload RANDOM = of("random1000", "random_graph(1000,8000,0,0,0,0,0,1,1,2)");
  static final Workload EXPANDER = new Workload("expander", () -> ShapedGraphs.expander(2000));
  static final Workload PATH = new Workload("path", () -> ShapedGraphs.path(1_000_000, false));
  static final Workload CIRCUIT = new Workload("circuit", () -> ShapedGraphs.path(1_000_000, true));
  static final Workload CACTUS = new Workload("cactus", () -> ShapedGraphs.cactus(1_000_000));

  private static Workload of(String name, String call) {
    return new Workload(name, () -> Generators.generate(call));
  }

  Path in(Path folder) throws IOException {
    Path file = folder.resolve(name + ".gb");
    if (!Files.exists(file)) {
      GraphBase.save(graph.get(), file);
    }
    return file;
  }
}
