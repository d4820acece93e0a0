package org.graphbase.ambit.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.graphbase.ambit.Program;
import org.graphbase.ambit.model.Model;
import org.graphbase.ambit.model.NodeName;
import org.graphbase.ambit.model.NodeType;
import org.graphbase.ambit.model.Rule;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.ambit.syntax.Tree;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Mends a program that gives its variable links their starting values in the tokens, by moving
 * every link there that a rule may set into a new first rule.
 */
public final class StartingLinks {
  /** A link that a rule sets: of one named node, or of any node of a type if there is no name. */
  private record Target(int type, @Nullable String node, String link) {}

  private final Model model;
  private final List<String> lines;
  private final String lineEnd;
  private final Set<Target> targets = new HashSet<>();

  private StartingLinks(Program program) {
    model = program.model();
    lines = program.text().lines().toList();
    lineEnd = program.text().contains("\r\n") ? "\r\n" : "\n";
    for (Rule rule : model.rules()) {
      for (Rule.Link link : rule.sets()) {
        Rule.Node from = rule.nodes().get(link.from());
        String name = from.dummy() ? null : from.label();
        from.types().stream().forEach(type -> targets.add(new Target(type, name, link.name())));
      }
    }
  }

  /** The edits, for a program that has a rule. */
  public static List<Edit> move(Program program) {
    return new StartingLinks(program).edits(program.rules());
  }

  private List<Edit> edits(List<String> rules) {
    Map<Integer, List<Tree.Arrow>> paths =
        model.tree().blocks(Tree.Kind.TOKENS).stream()
            .flatMap(block -> block.lines(Tree.Arrow.class).stream())
            .collect(
                Collectors.groupingBy(
                    arrow -> arrow.link().span().start().line(),
                    TreeMap::new,
                    Collectors.toList()));
    List<Edit> edits = new ArrayList<>();
    StringBuilder rule = new StringBuilder("rule " + freeName(rules) + lineEnd);
    paths.forEach(
        (line, path) -> {
          List<Tree.Arrow> moved = path.stream().filter(this::isSet).toList();
          List<Tree.Arrow> kept = path.stream().filter(arrow -> !isSet(arrow)).toList();
          Position start = path.get(0).from().span().start();
          Position end = path.get(path.size() - 1).to().span().end();
          if (kept.isEmpty()) {
            String comment = lines.get(line).substring(end.column());
            rule.append("  ").append(written(moved, true, "  ")).append(comment).append(lineEnd);
            edits.add(new Edit(Span.lines(line, line + 1), ""));
          } else if (!moved.isEmpty()) {
            String indent = lines.get(line).substring(0, start.column());
            rule.append("  ").append(written(moved, true, "  ")).append(lineEnd);
            edits.add(new Edit(new Span(start, end), written(kept, false, indent)));
          }
        });
    rule.append("  success ").append(Names.written(rules.get(0))).append(lineEnd).append(lineEnd);
    edits.add(Edit.beforeLine(aboveFirstRule(), rule.toString()));
    return edits;
  }

  /** The line of the first rule, or of the comment that stands directly above it. */
  private int aboveFirstRule() {
    int line = model.rules().get(0).block().span().start().line();
    while (line > 0 && lines.get(line - 1).startsWith("#")) {
      line--;
    }
    return line;
  }

  private static String freeName(List<String> rules) {
    String name = "Start";
    for (int number = 2; rules.contains(name); number++) {
      name = "Start" + number;
    }
    return name;
  }

  private boolean isSet(Tree.Arrow arrow) {
    Tree.Name written = arrow.from().type();
    NodeType type = written == null ? null : model.types().named(written.text());
    String link = arrow.link().text();
    for (NodeName node : model.tokens().named(arrow.from().name().text())) {
      if ((type == null || type.index() == node.type())
          && (targets.contains(new Target(node.type(), node.name(), link))
              || targets.contains(new Target(node.type(), null, link)))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Spells arrows as chains. A new line begins wherever an arrow between two of them was left out.
   */
  private String written(List<Tree.Arrow> arrows, boolean broken, String indent) {
    StringBuilder text = new StringBuilder();
    Tree.Node last = null;
    for (Tree.Arrow arrow : arrows) {
      if (!arrow.from().equals(last)) {
        text.append(last == null ? "" : lineEnd + indent).append(textOf(arrow.from().span()));
      }
      text.append(broken ? " .." : " -")
          .append(textOf(arrow.link().span()))
          .append(broken ? "..> " : "-> ")
          .append(textOf(arrow.to().span()));
      last = arrow.to();
    }
    return text.toString();
  }

  private String textOf(Span span) {
    return lines.get(span.start().line()).substring(span.start().column(), span.end().column());
  }
}
