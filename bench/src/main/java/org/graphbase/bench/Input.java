package org.graphbase.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.graphbase.GraphBase;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Graph;

/** A graph to work on. Its file is written when it is first needed, and kept. */
record Input(String name, Supplier<Graph> graph) {
  static final String LARGE_CALL = "random_graph(250000,1200000,0,0,0,0,0,1,1000,1)";

  static final Input LARGE = of("large", LARGE_CALL);
  static final Input TENFOLD = of("tenfold", "random_graph(2500000,12000000,0,0,0,0,0,1,1000,1)");
  static final Input GRID_5 = of("grid5", "board(5,5,0,0,1,0,0)");
  static final Input GRID_40 = of("grid40", "board(40,40,0,0,1,0,0)");
  static final Input GRID_100 = of("grid100", "board(100,100,0,0,1,0,0)");
  static final Input COMPLETE = of("complete10", "complete(10)");
  static final Input RANDOM = of("random1000", "random_graph(1000,8000,0,0,0,0,0,1,1,2)");
  static final Input EXPANDER = new Input("expander", () -> Shapes.expander(2000));
  static final Input PATH = new Input("path", () -> Shapes.path(1_000_000, false));
  static final Input CIRCUIT = new Input("circuit", () -> Shapes.path(1_000_000, true));
  static final Input CACTUS = new Input("cactus", () -> Shapes.cactus(1_000_000));

  private static Input of(String name, String call) {
    return new Input(name, () -> Generators.generate(call));
  }

  Path in(Path folder) throws IOException {
    Path file = folder.resolve(name + ".gb");
    if (!Files.exists(file)) {
      GraphBase.save(graph.get(), file);
    }
    return file;
  }
}
