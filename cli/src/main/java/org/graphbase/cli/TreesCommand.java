package org.graphbase.cli;

import org.graphbase.graph.Graph;
import org.graphbase.support.Progress;
import org.graphbase.support.Words;
import org.graphbase.trees.TreeListing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "trees",
    description = "List the spanning trees, so that each differs from the last by one edge.",
    footer = {
      "",
      "Lines that begin with # number the edges. Then comes the first tree, as its",
      "edges, and for each further tree a line such as -4 +3: edge 4 leaves, and edge",
      "3 enters. The order is that of Knuth's GRAYSPSPAN. Even a small graph can have",
      "billions of trees; graphbase count tells how many at once.",
      "",
      "Examples:",
      "  graphbase trees kite.gb",
      "  graphbase trees kite.gb --full --limit 5",
      "  graphbase generate 'board(5,5)' | graphbase trees --summary -"
    })
final class TreesCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "The .gb file, of an undirected graph.")
  String file;

  @Option(names = "--limit", paramLabel = "N", description = "Stop after N trees.")
  long limit = Long.MAX_VALUE;

  @Option(names = "--full", description = "Print all the edges of each tree, not the change.")
  boolean full;

  @Option(names = "--summary", description = "Visit the trees, and print only how many.")
  boolean summary;

  @Override
  public int execute(Console console) {
    if (limit < 0) {
      throw new Failure(Exit.BAD_CALL, "--limit must be 0 or more, but is " + limit + ".");
    } else if (full && summary) {
      throw new Failure(Exit.BAD_CALL, "--summary prints no trees, so it cannot go with --full.");
    }
    Graph graph = Input.graph(console, file);
    TreeListing listing = TreeListing.of(graph);
    if (summary) {
      long visited = visit(listing, new Silent(listing.edges(), limit), console.progress());
      console.finish();
      console.out.println(visited);
    } else {
      TreePrinter printer = new TreePrinter(console, listing, full, limit);
      printer.legend(graph);
      visit(listing, printer, console.progress());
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

  private long visit(TreeListing listing, TreeListing.Visitor visitor, Progress progress) {
    return limit == 0 ? 0 : listing.visit(visitor, progress);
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
