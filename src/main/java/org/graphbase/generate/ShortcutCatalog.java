package org.graphbase.generate;

import static org.graphbase.generate.plan.Parameter.Kind.INTEGER;
import static org.graphbase.generate.plan.Parameter.required;

import java.util.List;
import org.graphbase.generate.basic.Board;
import org.graphbase.generate.basic.Subsets;
import org.graphbase.generate.plan.Generator;
import org.graphbase.generate.plan.GraphIds;

/** The part of the catalog that GB_BASIC defines as macros. */
final class ShortcutCatalog {
  static final List<Generator> GENERATORS =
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

  private ShortcutCatalog() {}

  private static Generator row(String name, long piece, long wrap, boolean directed, String what) {
    return new Generator(
        name,
        arguments -> Board.row(arguments.integer("n"), piece, wrap, directed),
        what + ": " + GraphIds.call("board", "n", 0, 0, 0, piece, wrap, directed) + ".",
        required("n", INTEGER, "6", "the number of vertices"));
  }
}
