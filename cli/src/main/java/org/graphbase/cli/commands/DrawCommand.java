package org.graphbase.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import org.graphbase.TreeMarking;
import org.graphbase.cli.arguments.Flag;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.cli.files.GraphOperand;
import org.graphbase.cli.files.Output;
import org.graphbase.draw.Figure;
import org.graphbase.draw.LabelChoice;
import org.graphbase.draw.LayoutKind;
import org.graphbase.graph.Graph;
import org.graphbase.support.internal.Choices;
import org.graphbase.support.internal.Words;
import org.graphbase.trees.TreeFamily;

final class DrawCommand extends Subcommand {
  private final GraphOperand file = new GraphOperand(syntax);

  private final ValueOption output =
      syntax.output("OUT", "The .svg or .tex file to write. The default is standard output.");

  private final ValueOption to =
      syntax.choice(
          "--to", "FORMAT", List.of("svg", "tikz"), "svg or tikz, if not by the extension of OUT.");

  private final ValueOption layout =
      syntax.choice(
          "--layout",
          "KIND",
          List.of("auto", "coordinates", "distances", "circle", "layered", "bipartite"),
          "auto, coordinates (the fields x and y), distances, circle, layered or bipartite.");

  private final ValueOption labels =
      syntax.choice(
          "--labels",
          "WHICH",
          List.of("all", "some", "none"),
          "all, none, or by default some: those that have room, hubs first.");

  private final Flag lengths =
      syntax.negatableFlag(
          "--lengths",
          "Whether to write its length on each edge. By default, on up to 30 unless all are 1.");

  private final ValueOption labelBy =
      syntax.option(
          "--label-by",
          "WHAT",
          "Label each vertex by a utility field, or by its number, degree or component.");

  private final ValueOption colourBy =
      syntax.option("--colour-by", "WHAT", "Colour each vertex by one of those.");

  private final ValueOption sizeBy =
      syntax.option("--size-by", "WHAT", "Size each vertex by one of those.");

  private final ValueOption tree =
      syntax.choice(
          "--tree",
          "WHICH",
          List.of("minimum", "random", "shares"),
          "Mark a minimum or random spanning tree, or shade the edges by their shares of all trees.");

  private final ValueOption seed =
      syntax.option("--seed", "S", "The seed of the random tree. The default is 1.");

  private final ValueOption root =
      syntax.option("--root", "NAME", "The root of the trees in a directed graph.");

  DrawCommand() {
    super(
        "draw",
        "Draw a graph as SVG, or as TikZ for LaTeX.",
        """
        Examples:
          graphbase draw kite.gb -o kite.svg
          graphbase draw miles.gb -o miles.tex --tree minimum --size-by people
          graphbase draw games.gb -o games.svg --colour-by conference --labels all
        """);
  }

  @Override
  int execute(Console console) {
    String out = output.valueOr("-");
    boolean tikz = isTikz(out);
    if (Output.isSameFile(file.value(), out)) {
      throw new Failure(
          Exit.BAD_CALL, "-o would replace the graph by its figure. Give another file.");
    } else if (!tree.isGiven() && (seed.isGiven() || root.isGiven())) {
      throw new Failure(Exit.BAD_CALL, "--seed and --root go only with --tree.");
    }
    long chosenSeed = TreeArguments.seed(seed, 1);
    Graph graph = file.graph(console);
    Figure plain = Figure.of(graph);
    Figure figure = Failure.ifWrongCall("", () -> styled(plain));
    if (tree.isGiven()) {
      figure = marking(console, graph, chosenSeed).applyTo(figure);
    }
    byte[] text =
        (tikz ? figure.tikz(console.progress()) : figure.svg(console.progress())).getBytes(UTF_8);
    Output.write(console, out, stream -> stream.write(text));
    return Exit.OK;
  }

  private boolean isTikz(String out) {
    String name = out.toLowerCase(Locale.ROOT);
    boolean tex = name.endsWith(".tex") || name.endsWith(".tikz");
    if (!to.isGiven() && !tex && !name.endsWith(".svg") && !Output.isStandard(out)) {
      throw new Failure(
          Exit.BAD_CALL,
          "The name "
              + Words.printable(out)
              + " ends in neither .svg nor .tex. For a PNG or a PDF, convert one of those; for another name, give --to.");
    }
    return to.isGiven() ? to.valueOr("").equalsIgnoreCase("tikz") : tex;
  }

  private Figure styled(Figure plain) {
    Figure figure =
        plain
            .layout(LayoutKind.named(layout.valueOr("auto")))
            .labels(Choices.named(LabelChoice.values(), labels.valueOr("some"), "choice of labels"))
            .labelBy(labelBy.valueOr("name"));
    figure = colourBy.isGiven() ? figure.colourBy(colourBy.valueOr("")) : figure;
    figure = sizeBy.isGiven() ? figure.sizeBy(sizeBy.valueOr("")) : figure;
    return lengths.isGiven() ? figure.lengths(lengths.isOn()) : figure;
  }

  private TreeMarking marking(Console console, Graph graph, long chosenSeed) {
    TreeMarking.Kind kind = Choices.named(TreeMarking.Kind.values(), tree.valueOr(""), "marking");
    TreeFamily family = TreeArguments.rooted(graph, root, console.progress());
    TreeMarking marking =
        TreeArguments.ask(graph, () -> TreeMarking.of(graph, family, kind, chosenSeed));
    console.note("graphbase: " + marking.message() + ".");
    return marking;
  }
}
