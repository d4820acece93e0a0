package org.graphbase.cli.commands;

import java.util.List;
import org.graphbase.cli.arguments.Flag;
import org.graphbase.cli.arguments.Option;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.cli.files.GraphOperand;
import org.graphbase.cli.files.Output;
import org.graphbase.graph.Graph;
import org.graphbase.support.internal.Words;
import org.graphbase.trees.ChosenTrees;
import org.graphbase.trees.SpanningTree;
import org.graphbase.trees.TreeFamily;
import org.graphbase.trees.TreeListing;

final class TreesCommand extends Subcommand {
  private final GraphOperand file = new GraphOperand(syntax);

  private final ValueOption limit = syntax.option("--limit", "N", "Stop after N trees.");

  private final Flag full =
      syntax.flag("--full", "Print all the edges of each tree, not the change.");

  private final Flag summary =
      syntax.flag("--summary", "Visit the trees, and print only how many.");

  private final ValueOption random =
      syntax.option(
          "--random",
          "N",
          "Print N random trees in full, all equally likely unless they are --weighted.");

  private final ValueOption seed =
      syntax.option(
          "--seed",
          "S",
          "The seed of --random, from 0 to 2^31 - 1. Without it, one is chosen and told.");

  private final Flag minimum =
      syntax.flag(
          "--minimum", "Print the least sum of lengths that a tree has, and such a tree in full.");

  private final TreeArguments trees = new TreeArguments(syntax);

  private final ValueOption output =
      syntax.output(
          "OUT",
          "Write the random or minimum tree as a graph, in the format of its extension, instead of printing it.");

  TreesCommand() {
    super(
        "trees",
        "List the spanning trees, or choose random ones or a shortest one.",
        """
        Lines that begin with # number the edges. Then comes the first tree, as its
        edges, and for each further tree a line such as -4 +3: edge 4 leaves, and edge
        3 enters. The order is that of Knuth's GRAYSPSPAN. Even a small graph can have
        billions of trees; graphbase count tells how many at once.

        Examples:
          graphbase trees kite.gb
          graphbase trees kite.gb --full --limit 5
          graphbase generate 'board(5,5)' | graphbase trees --summary -
          graphbase trees kite.gb --random 10 --seed 1 --weighted
          graphbase trees miles.gb --minimum -o shortest.gb
        """);
  }

  @Override
  int execute(Console console) {
    checkOptions();
    if (!random.isGiven() && !minimum.isOn()) {
      return list(console, limit.countOr(Long.MAX_VALUE));
    }
    long wanted = random.countOr(1);
    long chosenSeed = TreeArguments.seed(seed, TreeFamily.anySeed());
    Output.format(output.valueOr("-"));
    if (output.isGiven() && wanted != 1) {
      throw new Failure(Exit.BAD_CALL, "-o writes one tree, so it needs --random 1.");
    } else if (Output.isSameFile(file.value(), output.valueOr("-"))) {
      throw new Failure(
          Exit.BAD_CALL, "-o would replace the graph by its tree. Give another file.");
    }
    Graph graph = file.graph(console);
    TreeFamily family = trees.family(graph, console.progress());
    ChosenTrees chosen =
        TreeArguments.ask(
            graph, () -> minimum.isOn() ? family.chooseMinimum() : family.chooseRandom(chosenSeed));
    if (random.isGiven() && !seed.isGiven()) {
      console.note("graphbase: To get these trees again, add --seed " + chosenSeed + ".");
    }
    String whyForests = trees.forest.isOn() ? null : chosen.report().whyForests();
    if (whyForests != null && output.isGiven()) {
      // A note is soon forgotten, and a forest in a file would pass for a tree.
      throw new Failure(
          Exit.BAD_INPUT,
          "There is no tree to write, since the graph is not connected. Add --forest to take a tree in every component.");
    } else if (whyForests != null) {
      console.note("graphbase: " + whyForests);
    }
    return output.isGiven()
        ? write(console, chosen.first())
        : print(console, graph, chosen, wanted);
  }

  private void checkOptions() {
    refuseTogether(summary, full);
    refuseTogether(random, minimum);
    for (Option chooser : List.of(random, minimum)) {
      refuseTogether(chooser, limit);
      refuseTogether(chooser, summary);
    }
    for (Option option : List.of(seed, trees.weighted, trees.root)) {
      if (option.isGiven() && !random.isGiven()) {
        throw new Failure(Exit.BAD_CALL, option.name() + " goes only with --random.");
      }
    }
    for (Option option : List.of(output, trees.forest)) {
      if (option.isGiven() && !random.isGiven() && !minimum.isOn()) {
        throw new Failure(Exit.BAD_CALL, option.name() + " goes only with --random or --minimum.");
      }
    }
  }

  private static void refuseTogether(Option one, Option other) {
    if (one.isGiven() && other.isGiven()) {
      throw new Failure(Exit.BAD_CALL, one.name() + " cannot go with " + other.name() + ".");
    }
  }

  private int write(Console console, SpanningTree tree) {
    Output.save(console, output.valueOr("-"), tree::toGraph);
    console.note("graphbase: The tree has the length " + tree.length() + ".");
    return Exit.OK;
  }

  private int print(Console console, Graph graph, ChosenTrees chosen, long wanted) {
    TreePrinter printer = new TreePrinter(console, chosen.edges(), true, wanted);
    printer.legend(graph, chosen.edges(), chosen::from, chosen::to, chosen.report().root() != null);
    chosen.stream()
        .limit(wanted)
        .forEach(
            tree -> {
              if (minimum.isOn()) {
                printer.comment("length: " + tree.length());
              }
              printer.first(tree.numbers());
            });
    printer.flush();
    if (chosen.report().whyNone() != null) {
      console.note("graphbase: " + chosen.report().whyNone());
    }
    return Exit.OK;
  }

  private int list(Console console, long wanted) {
    Graph graph = file.graph(console);
    TreeListing listing = TreeListing.of(graph);
    if (summary.isOn()) {
      long visited =
          wanted == 0 ? 0 : listing.visit(new Silent(listing.edges(), wanted), console.progress());
      console.finish();
      console.out.println(visited);
    } else {
      TreePrinter printer = new TreePrinter(console, listing.edges(), full.isOn(), wanted);
      printer.legend(graph, listing.edges(), listing::from, listing::to, false);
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

  /**
   * The visitor for {@code --summary}. It prints nothing, but keeps the current tree, so that the
   * compiler cannot optimize the listing away.
   */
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
