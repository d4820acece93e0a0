package org.graphbase.generate.plan;

import java.util.List;
import org.graphbase.generate.data.DataFault;
import org.graphbase.generate.expression.BadExpression;
import org.graphbase.generate.expression.Term;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.EditDistance;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** A call whose arguments are right, and whose graph is not known to be too large. */
public final class BoundCall {
  /** The generators of the C library's GB_GATES. */
  private static final List<String> CIRCUITS = List.of("partial_gates", "prod", "risc");

  private final String name;
  private final Recipe recipe;
  private final SizeLimits limits;
  private GraphSize size;

  /** The call of which this is an operand. */
  private @Nullable BoundCall outer;

  private BoundCall(Generator generator, Arguments arguments) {
    name = generator.name();
    recipe = generator.recipe(arguments);
    limits = new SizeLimits(arguments, recipe.sizeParameters);
    size = recipe.size();
    limits.require(size);
  }

  public static BoundCall of(Term.Call call, KnownGenerators catalog, Inputs inputs) {
    Generator generator = catalog.find(call.name());
    if (generator == null) {
      throw new BadExpression(unknown(call.name(), catalog), call.nameRange());
    }
    Arguments arguments = new Arguments(generator, call, catalog, inputs);
    try {
      BoundCall bound = new BoundCall(generator, arguments);
      for (BoundCall operand : arguments.operands()) {
        operand.outer = bound;
      }
      return bound;
    } catch (DataFault fault) {
      throw arguments.fileFault(String.valueOf(fault.getMessage()), call.nameRange(), fault);
    }
  }

  public Recipe recipe() {
    return recipe;
  }

  /** Whether the graph comes from a file, so that the two arcs of an edge need not be adjacent. */
  public boolean comesFromFile() {
    return recipe.comesFromFile();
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

  /** Builds the graph. A call is built only once. */
  public GraphBuilder build(Progress progress) {
    return build(recipe, size, progress);
  }

  GraphBuilder build(Recipe part, GraphSize planned, Progress progress) {
    return part.build(new BuildContext(name, this, planned, part.directed, limits, progress));
  }

  /**
   * Checks the sizes of this call and of the calls around it again, now that more is known of an
   * operand.
   */
  void replan() {
    size = recipe.size();
    // The operands may be in memory by now, and must not be counted twice.
    limits.require(new GraphSize(size.vertices(), size.arcs(), size.nameLength(), 0));
    if (outer != null) {
      outer.replan();
    }
  }

  private static String unknown(String name, KnownGenerators catalog) {
    if (CIRCUITS.contains(name)) {
      return name
          + " makes a circuit of the C library's GB_GATES, which GraphBase Tools leaves out.";
    }
    if (name.equals("induced")) {
      return "induced needs marks that a C program puts on the vertices, so no call can spell it."
          + " Its applications bi_complete and wheel are here.";
    }
    List<String> names = catalog.all().stream().map(Generator::name).toList();
    String meant = EditDistance.nearest(name, names);
    return "There is no generator "
        + Words.shown(name)
        + (meant == null
            ? ". The generators are " + String.join(", ", names) + "."
            : ". Did you mean " + meant + "?");
  }
}
