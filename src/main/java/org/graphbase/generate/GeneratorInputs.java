package org.graphbase.generate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.graphbase.generate.data.DataPlaces;
import org.graphbase.generate.plan.Inputs;
import org.graphbase.graph.Graph;
import org.graphbase.support.Internal;
import org.graphbase.support.Progress;
import org.jspecify.annotations.Nullable;

/** What a call may read: Knuth's data files, and the graphs that {@code restore_graph} names. */
@Internal
public final class GeneratorInputs {
  /** Opens the graph in a file that a call names. */
  public interface Opener {
    Graph open(String name) throws IOException;
  }

  private final Inputs inputs;

  private GeneratorInputs(Inputs inputs) {
    this.inputs = inputs;
  }

  /** The usual places for work in a folder, after a preferred one unless that is "". */
  public static GeneratorInputs usual(String preferred, Path folder) {
    return new GeneratorInputs(Generators.inputs(DataPlaces.usual(preferred, folder)));
  }

  /** One folder or archive of data files, and no other. */
  public static GeneratorInputs only(Path data) {
    return new GeneratorInputs(Generators.inputs(DataPlaces.only(data)));
  }

  /** The same data, with another way to open graphs; with null, a call may name none. */
  public GeneratorInputs opening(@Nullable Opener graphs) {
    return new GeneratorInputs(new Inputs(inputs.data(), graphs == null ? null : graphs::open));
  }

  /**
   * Checks a call, and returns the function that builds its graph, once.
   *
   * @throws ExpressionException if the call is wrong, impossible or too large
   */
  public Function<Progress, Graph> prepare(String expression) {
    return Generators.prepare(expression, inputs);
  }
}
