package org.graphbase.generate;

import static org.graphbase.generate.Parameter.Kind.DISTRIBUTION;
import static org.graphbase.generate.Parameter.Kind.FLAG;
import static org.graphbase.generate.Parameter.Kind.INTEGER;
import static org.graphbase.generate.Parameter.optional;
import static org.graphbase.generate.Parameter.required;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one declaration of each generator. Parameters have the C library's names and order. */
final class Catalog {
  private static final Parameter DIRECTED =
      optional("directed", FLAG, "0", "1 for arcs instead of edges");
  private static final Parameter SELF = optional("self", FLAG, "0", "1 allows self-loops");
  private static final Parameter DUPLICATES =
      optional("multi", INTEGER, "0", "0 rejects duplicates, 1 keeps them, -1 keeps the shortest");
  private static final Parameter MIN_LEN = optional("min_len", INTEGER, "1", "the least length");
  private static final Parameter MAX_LEN = optional("max_len", INTEGER, "1", "the greatest length");
  private static final Parameter SEED =
      optional("seed", INTEGER, "0", "the same seed gives the same graph everywhere");

  static final List<Generator> ALL =
      List.of(
          new Generator(
              "random_graph",
              RandomGraph::new,
              "Random edges or arcs on n vertices.",
              required("n", INTEGER, "20", "the number of vertices"),
              required("m", INTEGER, "40", "the number of edges or arcs"),
              DUPLICATES,
              SELF,
              DIRECTED,
              optional("dist_from", DISTRIBUTION, "0", "each vertex's weight as a source"),
              optional("dist_to", DISTRIBUTION, "0", "each vertex's weight as a target"),
              MIN_LEN,
              MAX_LEN,
              SEED));

  private Catalog() {}

  static @Nullable Generator find(String name) {
    for (Generator generator : ALL) {
      if (generator.name().equals(name)) {
        return generator;
      }
    }
    return null;
  }
}
