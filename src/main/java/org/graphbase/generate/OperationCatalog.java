package org.graphbase.generate;

import static org.graphbase.generate.CommonParameters.DIRECTED;
import static org.graphbase.generate.CommonParameters.SELF;
import static org.graphbase.generate.CommonParameters.graph;
import static org.graphbase.generate.plan.Parameter.AUTO;
import static org.graphbase.generate.plan.Parameter.Kind.FLAG;
import static org.graphbase.generate.plan.Parameter.Kind.GRAPH;
import static org.graphbase.generate.plan.Parameter.Kind.INTEGER;
import static org.graphbase.generate.plan.Parameter.optional;
import static org.graphbase.generate.plan.Parameter.required;

import java.util.List;
import org.graphbase.generate.basic.CompleteBigraph;
import org.graphbase.generate.basic.Wheel;
import org.graphbase.generate.operations.Complement;
import org.graphbase.generate.operations.Intersection;
import org.graphbase.generate.operations.LineGraph;
import org.graphbase.generate.operations.Product;
import org.graphbase.generate.operations.Union;
import org.graphbase.generate.plan.Generator;
import org.graphbase.generate.plan.Parameter;

/** The part of the catalog that lies in GB_BASIC and builds graphs from other graphs. */
final class OperationCatalog {
  private static final Parameter DIRECTED_AS_OPERANDS =
      optional(
          "directed", FLAG, AUTO, DIRECTED.description() + "; auto is 1 if an operand is directed");
  private static final Parameter MULTI = optional("multi", FLAG, "0", "1 keeps duplicates");

  static final List<Generator> GENERATORS =
      List.of(
          new Generator(
              "complement",
              Complement::new,
              "The edges or arcs that a graph lacks.",
              graph("circuit(7)"),
              optional("copy", FLAG, "0", "1 gives those that it has instead, without duplicates"),
              SELF,
              DIRECTED_AS_OPERANDS),
          new Generator(
              "gunion",
              Union::new,
              "The edges or arcs of either graph, on the vertices of the first.",
              graph("board(4,4,piece=1)"),
              secondGraph("board(4,4,piece=2)"),
              MULTI,
              DIRECTED_AS_OPERANDS),
          new Generator(
              "intersection",
              Intersection::new,
              "The edges or arcs of both graphs, on the vertices of the first.",
              graph("board(4,4,piece=-1)"),
              secondGraph("random_graph(16,80)"),
              MULTI,
              DIRECTED_AS_OPERANDS),
          new Generator(
              "lines",
              LineGraph::new,
              "The line graph: a vertex for each edge or arc, adjacent where they meet.",
              graph("petersen()"),
              DIRECTED_AS_OPERANDS),
          new Generator(
              "product",
              Product::new,
              "The cartesian, direct or strong product of two graphs.",
              graph("circuit(5)"),
              secondGraph("board(3)"),
              optional("type", INTEGER, "cartesian", "cartesian (0), direct (1) or strong (2)"),
              DIRECTED_AS_OPERANDS),
          new Generator(
              "bi_complete",
              CompleteBigraph::new,
              "The complete bipartite graph.",
              required("n1", INTEGER, "3", "the number of vertices in the first part"),
              required("n2", INTEGER, "3", "the number of vertices in the second part"),
              optional("directed", FLAG, "0", "1 for arcs from the first part to the second")),
          new Generator(
              "wheel",
              Wheel::new,
              "A circuit whose vertices are all joined to one or more centres.",
              required("n", INTEGER, "6", "the number of vertices on the rim"),
              optional("n1", INTEGER, "1", "the number of centres"),
              optional("directed", FLAG, "0", "1 for arcs from the centres, and around the rim")));

  private OperationCatalog() {}

  private static Parameter secondGraph(String sample) {
    return required("gg", GRAPH, sample, "a call that gives the second graph");
  }
}
