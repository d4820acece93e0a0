package org.graphbase.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Iterator;
import org.graphbase.cli.arguments.Flag;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.files.GraphOperand;
import org.graphbase.graph.Graph;
import org.graphbase.graph.links.Reference;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Words;
import org.graphbase.trees.count.EdgeCounts;
import org.graphbase.trees.count.EdgeEstimates;
import org.graphbase.trees.count.EdgeTable;
import org.graphbase.trees.count.TreeCounter;
import org.graphbase.trees.pieces.Network;

final class CountCommand extends Subcommand {
  /** How much of a stream's output is gathered before it is passed on. */
  private static final int BLOCK = 1 << 13;

  private final GraphOperand file = new GraphOperand(syntax);
  private final TreeArguments trees = new TreeArguments(syntax);

  private final Flag estimate =
      syntax.flag(
          "--estimate",
          "Print only the leading digits, which is far quicker: those that are sure, and at least six.");

  private final Flag byEdge =
      syntax.flag(
          "--by-edge",
          "Print a table instead, with tabs between its columns: each edge, the number of trees that"
              + " contain it, and whether it is a bridge.");

  CountCommand() {
    super(
        "count",
        "Print the exact number of spanning trees.",
        """
        Self-loops are ignored, and parallel edges are distinct. With --weighted, the
        number is the sum of the trees' weights. A stream of graph6 or sparse6 gets a
        line for each graph.

        Examples:
          graphbase count kite.gb
          graphbase count one-way.gb --root north
          graphbase count words.gb --forest --estimate
          graphbase count kite.gb --by-edge
          geng -c 7 | graphbase count -
        """);
  }

  @Override
  int execute(Console console) {
    Iterator<Graph> graphs = file.graphs(console);
    StringBuilder lines = new StringBuilder();
    String firstReason = null;
    long number = 0;
    long zeros = 0;
    try {
      while (graphs.hasNext()) {
        Network network = trees.network(graphs.next());
        number++;
        if (byEdge.isOn()) {
          printTable(console, network);
        } else {
          lines.append(count(network, console.progress())).append(System.lineSeparator());
        }
        if (lines.length() >= BLOCK) {
          flush(console, lines);
        }
        String reason = TreeArguments.whyNone(network);
        if (reason != null && zeros++ == 0) {
          firstReason = reason;
        }
      }
    } finally {
      flush(console, lines);
    }
    if (firstReason != null) {
      String among =
          number == 1
              ? ""
              : Words.grouped(zeros)
                  + " of "
                  + Words.count(number, "graph")
                  + " count 0. Of the first: ";
      console.note("graphbase: " + among + firstReason);
    }
    return Exit.OK;
  }

  private String count(Network network, Progress progress) {
    return estimate.isOn()
        ? TreeCounter.estimate(network, progress).toString()
        : TreeCounter.count(network, progress).digits();
  }

  private static void flush(Console console, StringBuilder lines) {
    console.finish();
    console.out.writeBytes(lines.toString().getBytes(UTF_8));
    lines.setLength(0);
  }

  private void printTable(Console console, Network network) {
    EdgeTable table =
        estimate.isOn()
            ? EdgeEstimates.sure(network, console.progress())
            : new EdgeCounts(network, console.progress());
    Graph graph = network.graph();
    console.finish();
    console.out.println(
        "# spanning " + (trees.forest.isOn() ? "forests: " : "trees: ") + table.totalText());
    console.out.println("# from\tto\tfrom name\tto name\ttrees\tbridge");
    table.forEach(
        (from, to, slot) -> {
          String row =
              String.join(
                  "\t",
                  Reference.vertex(from).toString(),
                  Reference.vertex(to).toString(),
                  name(graph, from),
                  name(graph, to),
                  table.text(from, slot),
                  table.isBridge(from, slot) ? "bridge" : "-");
          console.out.writeBytes((row + System.lineSeparator()).getBytes(UTF_8));
        });
  }

  private static String name(Graph graph, int vertex) {
    return '"' + Words.printable(graph.name(vertex)) + '"';
  }
}
