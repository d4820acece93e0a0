package org.graphbase.generate.plan;

import java.util.List;
import org.graphbase.generate.expression.BadExpression;
import org.graphbase.generate.expression.Term;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.EditDistance;
import org.graphbase.support.internal.Words;

/** A call whose arguments are right, and whose graph is not known to be too large. */
public final class BoundCall {
  /** The generators of the C library that are not here; most of them read its data files. */
  private static final List<String> ELSEWHERE =
      List.of(
          ("bi_book bi_complete bi_lisa book econ games induced miles partial_gates plane plane_lisa"
                  + " plane_miles prod raman risc roget wheel words")
              .split(" ", -1));

  private final String name;
  private final Recipe recipe;
  private final GraphSize size;
  private final SizeLimits limits;

  private BoundCall(Generator generator, Arguments arguments) {
    name = generator.name();
    recipe = generator.recipe(arguments);
    limits = new SizeLimits(arguments, recipe.sizeParameters);
    size = recipe.size();
    limits.require(size);
  }

  public static BoundCall of(Term.Call call, List<Generator> catalog) {
    Generator generator = Generator.find(call.name(), catalog);
    if (generator == null) {
      throw new BadExpression(unknown(call.name(), catalog), call.nameRange());
    }
    return new BoundCall(generator, new Arguments(generator, call, catalog));
  }

  public boolean directed() {
    return recipe.directed;
  }

  public GraphSize size() {
    return size;
  }

  /** How many arcs, or how many edges, an operation finds in this graph. */
  public GraphSize.Range links(boolean asArcs) {
    if (asArcs) {
      return size.arcs();
    }
    return directed() ? GraphSize.Range.upTo(size.arcs().most()) : size.arcs().times(0.5);
  }

  public GraphBuilder build(Progress progress) {
    return recipe.build(new BuildContext(name, size, recipe.directed, limits, progress));
  }

  private static String unknown(String name, List<Generator> catalog) {
    if (ELSEWHERE.contains(name)) {
      return name + " is a generator of the C library that GraphBase Tools does not have.";
    }
    List<String> names = catalog.stream().map(Generator::name).toList();
    String meant = EditDistance.nearest(name, names);
    return "There is no generator "
        + Words.shown(name)
        + (meant == null
            ? ". The generators are " + String.join(", ", names) + "."
            : ". Did you mean " + meant + "?");
  }
}
