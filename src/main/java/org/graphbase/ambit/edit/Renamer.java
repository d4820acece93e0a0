package org.graphbase.ambit.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphbase.ambit.Program;
import org.graphbase.ambit.model.BuiltIns;
import org.graphbase.ambit.model.Mention;
import org.graphbase.ambit.model.Mention.Kind;
import org.graphbase.ambit.model.Mention.Symbol;
import org.graphbase.ambit.model.Model;
import org.graphbase.ambit.model.NodeType;
import org.graphbase.ambit.model.Rule;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.ambit.syntax.Tree;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;

/** Renames a type, link, token, rule or dummy, unless that would change what the program does. */
public final class Renamer {
  private final Program program;
  private final Model model;
  private final Mention mention;
  private final Set<Symbol> symbols;

  /**
   * Finds what is named at a position.
   *
   * @throws GraphBaseException if nothing is, or it cannot be renamed
   */
  public Renamer(Program program, Position position) {
    this.program = program;
    model = program.model();
    if (model.tree().damaged() || model.tree().blocks().stream().anyMatch(Tree.Block::damaged)) {
      throw new GraphBaseException(
          "Mend the lines that do not parse first, since they may hold the name too.");
    }
    mention =
        model.mentions().stream()
            .filter(any -> any.span().touches(position))
            .findFirst()
            .orElseThrow(
                () ->
                    new GraphBaseException(
                        "Put the cursor on the name of a type, a link, a token, a rule or a dummy."));
    symbols = kind() == Kind.LINK ? linksThatShareArrows() : Set.of(mention.symbol());
    symbols.forEach(this::requireDeclared);
  }

  /** The name at the position, with its quotes or question mark. */
  public Span span() {
    return mention.span();
  }

  /** The name, without quotes. */
  public String name() {
    return mention.symbol().name();
  }

  private Kind kind() {
    return mention.symbol().kind();
  }

  /**
   * The edits that give it a new name, which may lack the quotes or question mark that it needs.
   *
   * @throws GraphBaseException if that is no name, or is taken
   */
  public List<Edit> to(String typed) {
    String written = written(typed.strip());
    List<Edit> edits =
        model.mentions().stream()
            .filter(any -> symbols.contains(any.symbol()))
            .map(Mention::span)
            .distinct()
            .sorted(Comparator.comparing(Span::start))
            .map(span -> new Edit(span, written + shapeToKeep(span)))
            .toList();
    requireSameMeaning(Model.of(edited(edits)), written);
    return edits;
  }

  /**
   * The links to rename together. One arrow from a dummy can stand for the links of several types,
   * so all of those must change.
   */
  private Set<Symbol> linksThatShareArrows() {
    Map<Span, Set<Symbol>> arrows =
        model.mentions().stream()
            .filter(any -> any.symbol().kind() == Kind.LINK && any.symbol().name().equals(name()))
            .collect(
                Collectors.groupingBy(
                    Mention::span, Collectors.mapping(Mention::symbol, Collectors.toSet())));
    for (Tree.Block block : model.tree().blocks()) {
      for (Tree.Arrow arrow : block.lines(Tree.Arrow.class)) {
        if (arrow.link().text().equals(name()) && !arrows.containsKey(arrow.link().span())) {
          throw new GraphBaseException(
              "Mend line "
                  + (arrow.link().span().start().line() + 1)
                  + " first, since it does not tell whose link it means.");
        }
      }
    }
    Set<Symbol> found = new HashSet<>(Set.of(mention.symbol()));
    // An arrow with the most mentions may stand for yet other types.
    boolean all = arrows.values().stream().anyMatch(owners -> owners.size() == Mention.MAX_OWNERS);
    for (int before = 0; before < found.size(); ) {
      before = found.size();
      for (Set<Symbol> owners : arrows.values()) {
        if (all || owners.stream().anyMatch(found::contains)) {
          found.addAll(owners);
        }
      }
    }
    return found;
  }

  private void requireDeclared(Symbol symbol) {
    if (model.mentions().stream().anyMatch(any -> any.declares() && any.symbol().equals(symbol))) {
      return;
    }
    boolean fromData =
        symbol.kind() == Kind.NODE && (!model.usesGraph() || BuiltIns.isRecord(symbol.owner()));
    throw new GraphBaseException(
        Names.shown(name())
            + (fromData
                ? " is a node of the data, so its name is not the program's to change."
                : " is built in, and cannot be renamed."));
  }

  private String written(String typed) {
    if (kind() == Kind.DUMMY) {
      String word = typed.startsWith("?") ? typed.substring(1) : typed;
      if (!Names.written(word).equals(word)) {
        throw new GraphBaseException("The name of a dummy is made of letters, digits and _.");
      } else if (!name().equals("?" + word) && hasDummy("?" + word)) {
        throw new GraphBaseException("This rule already has a dummy ?" + Names.shown(word) + ".");
      }
      return "?" + word;
    }
    boolean quoted = typed.length() > 1 && typed.startsWith("\"") && typed.endsWith("\"");
    String name = quoted ? typed.substring(1, typed.length() - 1) : typed;
    if (name.isEmpty() || !name.chars().allMatch(GraphBuilder::fitsInString)) {
      throw new GraphBaseException("A name cannot be empty, nor hold a quote or a line break.");
    }
    return Names.written(name);
  }

  private boolean hasDummy(String label) {
    return model.rules().get(mention.symbol().owner()).nodes().stream()
        .anyMatch(node -> node.dummy() && node.label().equals(label));
  }

  /**
   * The shape clause to add to a type that takes its shape from its name, which the rename would
   * lose.
   */
  private String shapeToKeep(Span span) {
    boolean keeps =
        NodeType.SHAPES.contains(name())
            && model.tree().blocks(Tree.Kind.TYPE).stream()
                .anyMatch(block -> block.shape() == null && block.name().span().equals(span));
    return keeps ? " shape " + name() : "";
  }

  private String edited(List<Edit> edits) {
    List<StringBuilder> lines = program.text().lines().map(StringBuilder::new).toList();
    for (int at = edits.size() - 1; at >= 0; at--) {
      Span span = edits.get(at).span();
      lines
          .get(span.start().line())
          .replace(span.start().column(), span.end().column(), edits.get(at).text());
    }
    return String.join("\n", lines);
  }

  private void requireSameMeaning(Model after, String written) {
    List<String> known = new ArrayList<>(errors(model).stream().map(Problem::code).toList());
    for (Problem error : errors(after)) {
      if (!known.remove(error.code())) {
        throw new GraphBaseException("That name would be an error. " + error.message());
      }
    }
    // A dummy could match more types than before, if they have a link of the new name. And a type
    // or link that took a built-in name would become the built-in one.
    if (errors(model).isEmpty()
        && (after.mentions().size() != model.mentions().size()
            || declarations(after) != declarations(model)
            || !typesOfNodes(after).equals(typesOfNodes(model)))) {
      throw new GraphBaseException(
          "The name "
              + Words.shown(written)
              + " is in use, and the program would change its meaning.");
    }
  }

  private static List<Problem> errors(Model model) {
    return model.problems().stream().filter(any -> any.severity() == Severity.ERROR).toList();
  }

  private static long declarations(Model model) {
    return model.mentions().stream().filter(Mention::declares).count();
  }

  private static List<BitSet> typesOfNodes(Model model) {
    return model.rules().stream()
        .flatMap(rule -> rule.nodes().stream())
        .map(Rule.Node::types)
        .toList();
  }
}
