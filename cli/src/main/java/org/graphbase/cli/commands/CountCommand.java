package org.graphbase.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.graphbase.cli.arguments.Flag;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.files.GraphOperand;
import org.graphbase.graph.Graph;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Reference;
import org.graphbase.trees.TreeReport;
import org.jspecify.annotations.Nullable;

final class CountCommand extends Subcommand {
  /**
   * The number of characters of output that are buffered, so that a stream of small graphs needs
   * few writes.
   */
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

  private final StringBuilder lines = new StringBuilder();
  private long graphs;
  private long zeros;

  /** Why the first graph that counts 0 does so. */
  private @Nullable String firstReason;

  CountCommand() {
    super(
        "count",
        "Print the exact number of spanning trees.",
        """
        Self-loops are ignored, and parallel edges are distinct. With --weighted, the
        number is the sum of the trees' weights. A stream of .gb, graph6 or sparse6 gets a line for each graph.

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
    try {
      file.forEachGraph(console, graph -> count(console, graph));
    } finally {
      flush(console);
    }
    if (firstReason != null) {
      String among =
          graphs == 1
              ? ""
              : Words.grouped(zeros)
                  + " of "
                  + Words.count(graphs, "graph")
                  + " count 0. Of the first: ";
      console.note("graphbase: " + among + firstReason);
    }
    return Exit.OK;
  }

  private void count(Console console, Graph graph) {
    TreeReport report =
        TreeArguments.ask(graph, () -> trees.family(graph, console.progress()).report());
    graphs++;
    if (byEdge.isOn()) {
      printTable(console, graph, report);
    } else {
      lines.append(report.count(estimate.isOn())).append(System.lineSeparator());
    }
    if (lines.length() >= BLOCK) {
      flush(console);
    }
    if (report.whyNone() != null && zeros++ == 0) {
      firstReason =
          report.whyNone()
              + (report.lacksConnection()
                  ? " Add --forest to take a tree in every component."
                  : "");
    }
  }

  private void flush(Console console) {
    console.finish();
    console.out.writeBytes(lines.toString().getBytes(UTF_8));
    lines.setLength(0);
  }

  private void printTable(Console console, Graph graph, TreeReport report) {
    report.countByEdge(
        estimate.isOn(),
        total -> {
          console.finish();
          console.out.println(
              "# spanning " + (trees.forest.isOn() ? "forests: " : "trees: ") + total);
          console.out.println("# from\tto\tfrom name\tto name\ttrees\tbridge");
        },
        edge -> {
          String row =
              String.join(
                  "\t",
                  Reference.vertex(edge.from()).toString(),
                  Reference.vertex(edge.to()).toString(),
                  name(graph, edge.from()),
                  name(graph, edge.to()),
                  edge.trees(),
                  edge.isBridge() ? "bridge" : "-");
          console.out.writeBytes((row + System.lineSeparator()).getBytes(UTF_8));
        });
  }

  private static String name(Graph graph, int vertex) {
    return '"' + Words.printable(graph.name(vertex)) + '"';
  }
}
