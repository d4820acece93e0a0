package org.graphbase.generate;

import static org.graphbase.generate.CommonParameters.DIRECTED;
import static org.graphbase.generate.plan.Parameter.Kind.BITS;
import static org.graphbase.generate.plan.Parameter.Kind.INTEGER;
import static org.graphbase.generate.plan.Parameter.optional;
import static org.graphbase.generate.plan.Parameter.required;

import java.util.List;
import org.graphbase.generate.basic.BinaryTrees;
import org.graphbase.generate.basic.Board;
import org.graphbase.generate.basic.Partitions;
import org.graphbase.generate.basic.Permutations;
import org.graphbase.generate.basic.Simplex;
import org.graphbase.generate.basic.Subsets;
import org.graphbase.generate.plan.Generator;
import org.graphbase.generate.plan.Parameter;

/** The part of the catalog that lies in GB_BASIC and builds graphs from numbers. */
final class ShapeCatalog {
  static final List<Generator> GENERATORS =
      List.of(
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
              DIRECTED));

  private ShapeCatalog() {}

  private static Parameter bound(int coordinate) {
    return listed("n" + coordinate, "the bound on coordinate " + coordinate, "d + 1 coordinates");
  }

  private static Parameter copies(int element) {
    return listed("n" + element, "the copies of element " + element, "d + 1 elements");
  }

  /** Declares a later parameter in a list of sizes, such as the second side of a board. */
  private static Parameter listed(String name, String meaning, String length) {
    return optional(name, INTEGER, "0", meaning + "; 0 ends the list, -d repeats it for " + length);
  }
}
