package org.graphbase.cli.commands;

import org.graphbase.cli.arguments.Flag;
import org.graphbase.cli.arguments.Operand;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.cli.files.Input;
import org.graphbase.graph.Graph;
import org.graphbase.support.internal.Words;
import org.graphbase.trees.TreeListing;

final class TreesCommand extends Subcommand {
  private final Operand file = syntax.operand("FILE", "The .gb file, of an undirected graph.");

  private final ValueOption limit = syntax.option("--limit", "N", "Stop after N trees.");

  private final Flag full =
      syntax.flag("--full", "Print all the edges of each tree, not the change.");

  private final Flag summary =
      syntax.flag("--summary", "Visit the trees, and print only how many.");

  TreesCommand() {
    super(
        "trees",
        "List the spanning trees, so that each differs from the last by one edge.",
        """
        Lines that begin with # number the edges. Then comes the first tree, as its
        edges, and for each further tree a line such as -4 +3: edge 4 leaves, and edge
        3 enters. The order is that of Knuth's GRAYSPSPAN. Even a small graph can have
        billions of trees; graphbase count tells how many at once.

        Examples:
          graphbase trees kite.gb
          graphbase trees kite.gb --full --limit 5
          graphbase generate 'board(5,5)' | graphbase trees --summary -
        """);
  }

  @Override
  int execute(Console console) {
    long wanted = limit.countOr(Long.MAX_VALUE);
    if (full.isOn() && summary.isOn()) {
      throw new Failure(Exit.BAD_CALL, "--summary prints no trees, so it cannot go with --full.");
    }
    Graph graph = Input.graph(console, file.value());
    TreeListing listing = TreeListing.of(graph);
    if (summary.isOn()) {
      long visited =
          wanted == 0 ? 0 : listing.visit(new Silent(listing.edges(), wanted), console.progress());
      console.finish();
      console.out.println(visited);
    } else {
      TreePrinter printer = new TreePrinter(console, listing, full.isOn(), wanted);
      printer.legend(graph);
      if (wanted > 0) {
        listing.visit(printer, console.progress());
      }
      printer.flush();
    }
    if (listing.components() == 0) {
      console.note("graphbase: The graph has no vertices, and so no spanning trees.");
    } else if (listing.components() > 1) {
      console.note(
          "graphbase: The graph is not connected, and so has no spanning trees: it has "
              + Words.count(listing.components(), "component")
              + ".");
    }
    return Exit.OK;
  }

  /** Keeps the present tree, so that no compiler can skip the work of finding each change. */
  private static final class Silent implements TreeListing.Visitor {
    private final boolean[] held;
    private long wanted;

    Silent(int edges, long limit) {
      held = new boolean[edges + 1];
      wanted = limit;
    }

    @Override
    public boolean first(int[] edges) {
      for (int edge : edges) {
        held[edge] = true;
      }
      return --wanted > 0;
    }

    @Override
    public boolean change(int out, int in) {
      held[out] = false;
      held[in] = true;
      return --wanted > 0;
    }
  }
}
