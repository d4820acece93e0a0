package org.graphbase.generate.plan;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** The declaration of a generator, from which its calls are checked and its help is written. */
public final class Generator {
  private final String name;
  private final String description;
  private final Function<Arguments, Recipe> recipe;
  private final List<Parameter> parameters;
  private final boolean readsFiles;

  public Generator(
      String name,
      Function<Arguments, Recipe> recipe,
      String description,
      Parameter... parameters) {
    this(name, recipe, description, List.of(parameters), false);
  }

  private Generator(
      String name,
      Function<Arguments, Recipe> recipe,
      String description,
      List<Parameter> parameters,
      boolean readsFiles) {
    this.name = name;
    this.recipe = recipe;
    this.description = description;
    this.parameters = parameters;
    this.readsFiles = readsFiles;
  }

  /** This declaration, for a generator that needs a file besides its call. */
  public Generator readingFiles() {
    return new Generator(name, recipe, description, parameters, true);
  }

  public boolean readsFiles() {
    return readsFiles;
  }

  public String name() {
    return name;
  }

  /** One sentence on the graph that it makes. */
  public String description() {
    return description;
  }

  /** The parameters, in the C library's order. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** The name and the parameters with their defaults, such as {@code lines(g, directed=auto)}. */
  public String signature() {
    return call(p -> p.defaultValue() == null ? p.name() : p.name() + "=" + p.defaultValue());
  }

  /** A call that names every argument and gives a small graph, for a user to edit. */
  public String example() {
    return call(p -> p.name() + "=" + p.sample());
  }

  Recipe recipe(Arguments arguments) {
    return recipe.apply(arguments);
  }

  private String call(Function<Parameter, String> argument) {
    StringJoiner call = new StringJoiner(", ", name + "(", ")");
    for (Parameter parameter : parameters) {
      call.add(argument.apply(parameter));
    }
    return call.toString();
  }
}
