package org.graphbase.generate;

import static org.graphbase.generate.plan.Parameter.AUTO;
import static org.graphbase.generate.plan.Parameter.Kind.BITS;
import static org.graphbase.generate.plan.Parameter.Kind.DISTRIBUTION;
import static org.graphbase.generate.plan.Parameter.Kind.FLAG;
import static org.graphbase.generate.plan.Parameter.Kind.GRAPH;
import static org.graphbase.generate.plan.Parameter.Kind.INTEGER;
import static org.graphbase.generate.plan.Parameter.SEED;
import static org.graphbase.generate.plan.Parameter.optional;
import static org.graphbase.generate.plan.Parameter.required;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.generate.basic.BinaryTrees;
import org.graphbase.generate.basic.Board;
import org.graphbase.generate.basic.CompleteBigraph;
import org.graphbase.generate.basic.Partitions;
import org.graphbase.generate.basic.Permutations;
import org.graphbase.generate.basic.Simplex;
import org.graphbase.generate.basic.Subsets;
import org.graphbase.generate.basic.Wheel;
import org.graphbase.generate.operations.Complement;
import org.graphbase.generate.operations.Intersection;
import org.graphbase.generate.operations.LineGraph;
import org.graphbase.generate.operations.Product;
import org.graphbase.generate.operations.Union;
import org.graphbase.generate.plan.Generator;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.Parameter;
import org.graphbase.generate.random.RandomBigraph;
import org.graphbase.generate.random.RandomGraph;
import org.graphbase.generate.random.RandomLengths;

/** The one declaration of each generator. Parameters have the C library's names and order. */
final class Catalog {
  private static final Parameter DIRECTED =
      optional("directed", FLAG, "0", "1 for arcs instead of edges");
  private static final Parameter DIRECTED_AS_OPERANDS =
      optional(
          "directed", FLAG, AUTO, DIRECTED.description() + "; auto is 1 if an operand is directed");
  private static final Parameter MULTI = optional("multi", FLAG, "0", "1 keeps duplicates");
  private static final Parameter SELF = optional("self", FLAG, "0", "1 allows self-loops");
  private static final Parameter DUPLICATES =
      optional("multi", INTEGER, "0", "0 rejects duplicates, 1 keeps them, -1 keeps the shortest");
  private static final Parameter MIN_LEN = optional("min_len", INTEGER, "1", "the least length");
  private static final Parameter MAX_LEN = optional("max_len", INTEGER, "1", "the greatest length");

  private static final List<Generator> RANDOM_AND_BASIC =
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
              SEED),
          new Generator(
              "board",
              Board::of,
              "The moves of a chess piece on a board: grids, tori, cubes, knight's graphs.",
              optional("n1", INTEGER, "0", "the first side; 0 for 8 by 8").withSample("5"),
              listed("n2", "the second side", "d dimensions").withSample("5"),
              listed("n3", "the third side", "d dimensions"),
              listed("n4", "the fourth side", "d dimensions"),
              optional(
                  "piece",
                  INTEGER,
                  "1",
                  "a move's squared length (1 grid, 5 knight); negative repeats it (-1 rook, -2"
                      + " bishop)"),
              optional(
                  "wrap", BITS, "0", "a bit for each coordinate that wraps around; -1 for all"),
              DIRECTED),
          new Generator(
              "simplex",
              Simplex::new,
              "A triangular grid in any dimension: the points whose coordinates add up to n.",
              required("n", INTEGER, "4", "the sum of the coordinates"),
              optional(
                  "n0",
                  INTEGER,
                  "0",
                  "the bound on coordinate 0; -d for d + 1 unbounded coordinates, 0 for three"),
              bound(1),
              bound(2),
              bound(3),
              bound(4),
              DIRECTED),
          new Generator(
              "subsets",
              Subsets::of,
              "The n-element subsets of a multiset, adjacent by how much they share.",
              required("n", INTEGER, "2", "the size of a subset"),
              optional(
                      "n0",
                      INTEGER,
                      "0",
                      "the copies of element 0; -d for d + 1 unlimited elements, 0 for three")
                  .withSample("1"),
              copies(1).withSample("-5"),
              copies(2),
              copies(3),
              copies(4),
              optional("size_bits", BITS, "1", "bit k joins subsets that share exactly k elements"),
              DIRECTED),
          new Generator(
              "perms",
              Permutations::new,
              "The permutations of a multiset, adjacent by a swap of neighbours.",
              required(
                  "n0", INTEGER, "-3", "the copies of element 0; -d for d + 1 distinct elements"),
              copies(1),
              copies(2),
              copies(3),
              copies(4),
              optional("max_inv", INTEGER, "0", "the most inversions; 0 for any number"),
              DIRECTED),
          new Generator(
              "parts",
              Partitions::new,
              "The partitions of an integer, adjacent by splitting a part.",
              required("n", INTEGER, "7", "the integer"),
              optional("max_parts", INTEGER, "0", "the most parts; 0 for any number"),
              optional("max_size", INTEGER, "0", "the greatest part; 0 for any"),
              DIRECTED),
          new Generator(
              "binary",
              BinaryTrees::new,
              "The binary trees with n internal nodes, adjacent by a rotation.",
              required("n", INTEGER, "4", "the number of internal nodes"),
              optional("max_height", INTEGER, "0", "the greatest depth of a leaf; 0 for any"),
              DIRECTED),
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

  private static final List<Generator> SHORTCUTS =
      List.of(
          row("complete", -1, 0, false, "The complete graph"),
          row("transitive", -1, 0, true, "The transitive tournament"),
          row("empty", 2, 0, false, "The graph without edges"),
          row("circuit", 1, 1, false, "The undirected cycle"),
          row("cycle", 1, 1, true, "The directed cycle"),
          new Generator(
              "petersen",
              arguments -> Subsets.petersen(),
              "The Petersen graph: subsets(2,1,-4,0,0,0,0x1,0)."));

  static final List<Generator> ALL = joined();

  private Catalog() {}

  private static List<Generator> joined() {
    List<Generator> all = new ArrayList<>(RANDOM_AND_BASIC);
    all.addAll(ClassicCatalog.GENERATORS);
    all.addAll(SHORTCUTS);
    return List.copyOf(all);
  }

  private static Parameter graph(String sample) {
    return required("g", GRAPH, sample, "a call that gives the graph");
  }

  private static Parameter secondGraph(String sample) {
    return required("gg", GRAPH, sample, "a call that gives the second graph");
  }

  private static Parameter bound(int coordinate) {
    return listed("n" + coordinate, "the bound on coordinate " + coordinate, "d + 1 coordinates");
  }

  private static Parameter copies(int element) {
    return listed("n" + element, "the copies of element " + element, "d + 1 elements");
  }

  /** A parameter after the first in a list of sizes, such as the sides of a board. */
  private static Parameter listed(String name, String meaning, String length) {
    return optional(name, INTEGER, "0", meaning + "; 0 ends the list, -d repeats it for " + length);
  }

  private static Generator row(String name, long piece, long wrap, boolean directed, String what) {
    return new Generator(
        name,
        arguments -> Board.row(arguments.integer("n"), piece, wrap, directed),
        what + ": " + GraphIds.call("board", "n", 0, 0, 0, piece, wrap, directed) + ".",
        required("n", INTEGER, "6", "the number of vertices"));
  }
}
