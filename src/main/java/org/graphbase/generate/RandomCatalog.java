package org.graphbase.generate;

import static org.graphbase.generate.CommonParameters.DIRECTED;
import static org.graphbase.generate.CommonParameters.SELF;
import static org.graphbase.generate.CommonParameters.graph;
import static org.graphbase.generate.plan.Parameter.AUTO;
import static org.graphbase.generate.plan.Parameter.Kind.DISTRIBUTION;
import static org.graphbase.generate.plan.Parameter.Kind.FLAG;
import static org.graphbase.generate.plan.Parameter.Kind.INTEGER;
import static org.graphbase.generate.plan.Parameter.SEED;
import static org.graphbase.generate.plan.Parameter.optional;
import static org.graphbase.generate.plan.Parameter.required;

import java.util.List;
import org.graphbase.generate.plan.Generator;
import org.graphbase.generate.plan.Parameter;
import org.graphbase.generate.random.RandomBigraph;
import org.graphbase.generate.random.RandomGraph;
import org.graphbase.generate.random.RandomLengths;

/** The part of the catalog that lies in GB_RAND. */
final class RandomCatalog {
  private static final Parameter DUPLICATES =
      optional("multi", INTEGER, "0", "0 rejects duplicates, 1 keeps them, -1 keeps the shortest");
  private static final Parameter MIN_LEN = optional("min_len", INTEGER, "1", "the least length");
  private static final Parameter MAX_LEN = optional("max_len", INTEGER, "1", "the greatest length");

  static final List<Generator> GENERATORS =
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
              SEED),
          new Generator(
              "random_bigraph",
              RandomBigraph::new,
              "Random edges between two sets of vertices.",
              required("n1", INTEGER, "8", "the number of vertices in the first part"),
              required("n2", INTEGER, "8", "the number of vertices in the second part"),
              required("m", INTEGER, "24", "the number of edges"),
              DUPLICATES,
              optional("dist1", DISTRIBUTION, "0", "the weight of each vertex of the first part"),
              optional("dist2", DISTRIBUTION, "0", "the weight of each vertex of the second part"),
              MIN_LEN,
              MAX_LEN,
              SEED),
          new Generator(
              "random_lengths",
              RandomLengths::new,
              "A graph with new, random lengths.",
              graph("complete(6)"),
              optional("directed", FLAG, AUTO, "0 gives both arcs of an edge the same length"),
              MIN_LEN,
              optional("max_len", INTEGER, "100", MAX_LEN.description()),
              optional("dist", DISTRIBUTION, "0", "the weight of each length, from the least"),
              SEED));

  private RandomCatalog() {}
}
