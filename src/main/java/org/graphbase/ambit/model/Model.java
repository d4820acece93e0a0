package org.graphbase.ambit.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.ambit.syntax.Problems;
import org.graphbase.ambit.syntax.ProgramCode;
import org.graphbase.ambit.syntax.Tree;
import org.graphbase.ambit.syntax.TreeReader;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * As much of a program as can be understood, and what is wrong with it.
 *
 * @param problemsWithData the problems that remain when there is a data file
 */
public record Model(
    Tree tree,
    Types types,
    Tokens tokens,
    List<Rule> rules,
    List<Mention> mentions,
    List<Problem> problems,
    List<Problem> problemsWithData) {

  public static Model of(String text) {
    Problems problems = new Problems();
    Tree tree = TreeReader.read(text, problems);
    boolean parses = problems.isEmpty();
    Scope scope = new Scope(tree);
    // A line that did not parse makes correct lines look wrong, so the problems that may follow
    // from it are not reported.
    scope.setQuiet(tree.damaged());
    Declarations.declare(tree, scope);
    List<Rule> rules = rules(tree.blocks(Tree.Kind.RULE), scope, tree.damaged());
    problems.addAll(scope.problems);
    if (parses && rules.isEmpty()) {
      problems.add(
          ProgramCode.NO_RULES,
          Span.inLine(0, 0, 0),
          "The program has no rules. A rule starts with a line such as: rule First");
    } else if (problems.isEmpty()) {
      findUnreachable(rules, problems);
    }
    List<Problem> withData = problems.report();
    problems.addAll(scope.problemsWithTokens);
    return new Model(
        tree,
        scope.types,
        scope.tokens,
        rules,
        List.copyOf(scope.mentions),
        problems.report(),
        tree.usesGraph() ? problems.report() : withData);
  }

  /**
   * Whether the program says {@code use graph}. Its tokens are then added to the data, instead of
   * being replaced by it.
   */
  public boolean usesGraph() {
    return tree.usesGraph();
  }

  /** Why the program cannot run without data, as the end of a sentence; null if it can. */
  public @Nullable String needForData() {
    if (usesGraph()) {
      return "says \"use graph\", so it needs a graph to run on";
    }
    return hasTokens() ? null : "has no tokens, so it needs a graph to run on";
  }

  public boolean hasTokens() {
    return !tree.blocks(Tree.Kind.TOKENS).isEmpty();
  }

  private static List<Rule> rules(List<Tree.Block> blocks, Scope scope, boolean damaged) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    for (int number = 0; number < blocks.size(); number++) {
      Tree.Name name = blocks.get(number).name();
      Integer earlier = numbers.putIfAbsent(name.text(), number);
      scope.declare(Mention.Kind.RULE, number, name);
      if (earlier != null) {
        scope.report(
            ProgramCode.DUPLICATE_RULE,
            name,
            "There is already a rule "
                + Names.shown(name.text())
                + ", on line "
                + (blocks.get(earlier).span().start().line() + 1)
                + ".");
      }
    }
    List<Rule> rules = new ArrayList<>();
    for (Tree.Block block : blocks) {
      scope.setQuiet(damaged || block.damaged());
      rules.add(new RuleChecker(scope, rules.size(), numbers).check(block));
    }
    return List.copyOf(rules);
  }

  private static void findUnreachable(List<Rule> rules, Problems problems) {
    BitSet reached = Rule.reachable(rules, 0);
    for (int at = reached.nextClearBit(0); at < rules.size(); at = reached.nextClearBit(at + 1)) {
      problems.add(
          ProgramCode.UNREACHABLE_RULE,
          rules.get(at).block().name().span(),
          "Rule "
              + Names.shown(rules.get(at).name())
              + " can never run: no exit that can be taken leads to it from the first rule, "
              + Names.shown(rules.get(0).name())
              + ".");
    }
  }
}
