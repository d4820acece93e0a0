package org.graphbase.cli;

import org.graphbase.graph.Graph;
import org.graphbase.support.GraphBaseException;
import org.graphbase.trees.count.Roots;
import org.graphbase.trees.count.TreeCount;
import org.graphbase.trees.count.TreeCounter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "count",
    description = "Print the exact number of spanning trees.",
    footer = {
      "",
      "Self-loops and lengths are ignored, and parallel edges are distinct.",
      "",
      "Examples:",
      "  graphbase count kite.gb",
      "  graphbase count one-way.gb --root north"
    })
final class CountCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "The .gb file.")
  String file;

  @Option(
      names = "--root",
      paramLabel = "NAME",
      description =
          "In a directed graph, count the trees whose arcs lead away from this vertex: its name, or"
              + " a reference such as V3.")
  @Nullable String rootName;

  @Override
  public int execute(Console console) {
    Graph graph = Input.graph(console, file);
    TreeCounter counter = new TreeCounter(graph);
    TreeCount count = counter.count(root(graph, counter), console.progress());
    String digits = count.value().toString();
    console.finish();
    console.out.println(digits);
    if (count.reason() != null) {
      console.note("graphbase: " + count.reason());
    }
    return Exit.OK;
  }

  private int root(Graph graph, TreeCounter counter) {
    if (rootName != null) {
      try {
        return Roots.nameFirst(graph, rootName);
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
