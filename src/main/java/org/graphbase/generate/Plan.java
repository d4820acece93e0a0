package org.graphbase.generate;

import java.util.List;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.Progress;
import org.graphbase.support.Words;

/** A call whose arguments are right, and whose graph is not known to be too large. */
final class Plan {
  /** The generators of the C library that are not here; most of them read its data files. */
  private static final List<String> ELSEWHERE =
      List.of(
          ("bi_book bi_complete bi_lisa book econ games induced miles partial_gates plane plane_lisa"
                  + " plane_miles prod raman risc roget wheel words")
              .split(" ", -1));

  private final String name;
  private final Recipe recipe;
  private final Size size;
  private final Limits limits;

  private Plan(Generator generator, Arguments arguments) {
    name = generator.name();
    recipe = generator.recipe(arguments);
    limits = new Limits(arguments, recipe.sizeParameters);
    size = recipe.size();
    limits.require(size);
  }

  static Plan of(Term.Call call) {
    Generator generator = Catalog.find(call.name());
    if (generator == null) {
      throw new ExpressionException(unknown(call.name()), call.namePlace());
    }
    return new Plan(generator, new Arguments(generator, call));
  }

  boolean directed() {
    return recipe.directed;
  }

  Size size() {
    return size;
  }

  /** How many arcs, or how many edges, an operation finds in this graph. */
  Size.Range links(boolean asArcs) {
    if (asArcs) {
      return size.arcs();
    }
    return directed() ? Size.Range.upTo(size.arcs().most()) : size.arcs().times(0.5);
  }

  GraphBuilder build(Progress progress) {
    return recipe.build(new Site(name, size, recipe.directed, limits, progress));
  }

  private static String unknown(String name) {
    if (ELSEWHERE.contains(name)) {
      return name + " is a generator of the C library that GraphBase Tools does not have.";
    }
    List<String> names = Catalog.ALL.stream().map(Generator::name).toList();
    String hint = Spelling.suggestion(name, names);
    return "There is no generator "
        + Words.shown(name)
        + (hint.isEmpty() ? ". The generators are " + String.join(", ", names) + "." : "." + hint);
  }
}
