package org.graphbase.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.math.BigInteger;
import org.graphbase.cli.arguments.Flag;
import org.graphbase.cli.arguments.Operand;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.cli.files.Input;
import org.graphbase.graph.Graph;
import org.graphbase.graph.internal.VertexNames;
import org.graphbase.graph.links.Reference;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.graphbase.trees.count.EdgeCounts;
import org.graphbase.trees.count.TreeCount;
import org.graphbase.trees.count.TreeCounter;

final class CountCommand extends Subcommand {
  private final Operand file = syntax.operand("FILE", "The .gb file.");

  private final ValueOption rootName =
      syntax.option(
          "--root",
          "NAME",
          "In a directed graph, count the trees whose arcs lead away from this vertex: its name, or"
              + " a reference such as V3.");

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
        Self-loops and lengths are ignored, and parallel edges are distinct.

        Examples:
          graphbase count kite.gb
          graphbase count one-way.gb --root north
          graphbase count kite.gb --by-edge
        """);
  }

  @Override
  int execute(Console console) {
    Graph graph = Input.graph(console, file.value());
    TreeCounter counter = new TreeCounter(graph);
    int root = root(graph, counter);
    TreeCount count =
        byEdge.isOn()
            ? printTable(console, graph, counter.countByEdge(root, console.progress()))
            : printNumber(console, counter.count(root, console.progress()));
    if (count.reason() != null) {
      console.note("graphbase: " + count.reason());
    }
    return Exit.OK;
  }

  private static TreeCount printNumber(Console console, TreeCount count) {
    String digits = count.digits();
    console.finish();
    console.out.println(digits);
    return count;
  }

  private static TreeCount printTable(Console console, Graph graph, EdgeCounts counts) {
    console.finish();
    console.out.println("# spanning trees: " + counts.total().digits());
    console.out.println("# from\tto\tfrom name\tto name\ttrees\tbridge");
    counts.forEach(new Rows(console.out, graph));
    return counts.total();
  }

  /** Neighbouring rows often have one number, and long numbers are slow to spell. */
  private static final class Rows implements EdgeCounts.Visitor {
    private final PrintStream out;
    private final Graph graph;
    private BigInteger last = BigInteger.ZERO;
    private String digits = "0";

    Rows(PrintStream out, Graph graph) {
      this.out = out;
      this.graph = graph;
    }

    @Override
    public void visit(int from, int to, BigInteger trees, boolean bridge) {
      if (!trees.equals(last)) {
        last = trees;
        digits = trees.toString();
      }
      String row =
          String.join(
              "\t",
              Reference.vertex(from).toString(),
              Reference.vertex(to).toString(),
              name(from),
              name(to),
              digits,
              bridge ? "bridge" : "-");
      out.writeBytes((row + System.lineSeparator()).getBytes(UTF_8));
    }

    private String name(int vertex) {
      return '"' + Words.printable(graph.name(vertex)) + '"';
    }
  }

  private int root(Graph graph, TreeCounter counter) {
    String name = rootName.value();
    if (name != null) {
      try {
        return VertexNames.nameFirst(graph, name);
      } catch (GraphBaseException e) {
        throw new Failure(Exit.BAD_CALL, "--root: " + e.getMessage());
      }
    }
    if (counter.isDirected()) {
      throw new Failure(
          Exit.BAD_CALL,
          counter.whyDirected()
              + " Its spanning trees need a root: add --root with a vertex's name, or with a"
              + " reference such as V0.");
    }
    return Graph.NONE;
  }
}
