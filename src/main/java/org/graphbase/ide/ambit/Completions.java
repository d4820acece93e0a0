package org.graphbase.ide.ambit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.graphbase.ambit.model.BuiltIns;
import org.graphbase.ambit.model.Model;
import org.graphbase.ambit.model.NodeName;
import org.graphbase.ambit.model.NodeType;
import org.graphbase.ambit.model.Rule;
import org.graphbase.ambit.model.Types;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.ambit.syntax.Tree;
import org.graphbase.ide.ItemKind;
import org.graphbase.ide.Suggestion;
import org.graphbase.text.Edit;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** Offers what can come next. The line at the cursor seldom parses, so its words are the guide. */
final class Completions {
  private static final Pattern WORD =
      Pattern.compile("\"[^\"]*\"?|[?]?" + Names.LETTER + "+|->|\\.\\.>?|\\S");
  private static final Pattern NAME_START = Pattern.compile("[\"?]|" + Names.LETTER);

  private final Model model;
  private final List<String> words;
  private final Span typed;
  private final List<Suggestion> items = new ArrayList<>();
  private @Nullable Rule rule;

  private Completions(Model model, List<String> words, Span typed) {
    this.model = model;
    this.words = words;
    this.typed = typed;
  }

  /** The items for a cursor with some text before it on its line. */
  static List<Suggestion> items(Model model, int line, String before) {
    List<String> words =
        new ArrayList<>(WORD.matcher(before).results().map(MatchResult::group).toList());
    if (words.contains("#")) {
      return List.of();
    }
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    int start = before.length();
    if (before.endsWith(last) && NAME_START.matcher(last).lookingAt()) {
      start -= words.remove(words.size() - 1).length();
    }
    Completions completions =
        new Completions(model, words, Span.inLine(line, start, before.length()));
    if (before.startsWith(" ") || before.startsWith("\t")) {
      completions.inBlockAbove(line);
    } else {
      completions.inHeading();
    }
    return completions.items;
  }

  private void inHeading() {
    if (words.isEmpty()) {
      keywords(List.of("type", "tokens", "rule", "use graph"));
    } else if (words.equals(List.of("use"))) {
      keywords(List.of("graph"));
    } else if (words.equals(List.of("type")) && model.usesGraph()) {
      BuiltIns.TYPES.forEach(type -> add(type, ItemKind.TYPE, "built-in type"));
    } else if (words.get(0).equals("type") && words.size() > 1) {
      keywords(
          words.size() == 2 ? List.of("shape") : words.size() == 3 ? NodeType.SHAPES : List.of());
    }
  }

  private void inBlockAbove(int line) {
    Tree.Block block =
        model.tree().blocks().stream()
            .filter(above -> above.span().start().line() < line)
            .reduce((first, second) -> second)
            .orElse(null);
    if (block == null) {
      return;
    }
    rule =
        model.rules().stream()
            .filter(any -> any.block().span().equals(block.span()))
            .findAny()
            .orElse(null);
    if (block.kind() == Tree.Kind.TYPE) {
      inType();
    } else {
      inPath();
    }
  }

  private void inType() {
    if (back(1).equals("->") || back(1).equals("|")) {
      types();
    } else if (words.size() == 1) {
      keywords(List.of("at"));
    } else if (words.size() == 2 && back(1).equals("at")) {
      keywords(NodeType.ORIGINS);
    }
  }

  private void inPath() {
    switch (back(1)) {
      case "" -> {
        nodes(model.types().every(), true);
        if (rule == null) {
          types();
        } else {
          keywords(List.of("success", "failure"));
        }
      }
      case "-", ".." -> links(typesOfNodeAt(2));
      case "->", "..>" -> nodes(model.types().targets(typesOfNodeAt(4), unquoted(back(2))), true);
      case ":" -> nodes(typeNamed(back(2)), true);
      default -> afterWord();
    }
  }

  private void afterWord() {
    if (rule == null) {
      return;
    } else if (words.size() == 1 && List.of("success", "failure").contains(back(1))) {
      model.rules().forEach(any -> add(Names.written(any.name()), ItemKind.RULE, "rule"));
    } else if (words.size() == 1 && back(1).startsWith("?")) {
      keywords(List.of("is not"));
    } else if (back(1).equals("is")) {
      keywords(List.of("not"));
    } else if (back(1).equals("not") || back(1).equals(",")) {
      nodes(model.types().every(), false);
    }
  }

  /** The word at a given distance before the cursor, or "". */
  private String back(int places) {
    return places > words.size() ? "" : words.get(words.size() - places);
  }

  /** The types of the node that ends a given number of words back; all of them if nothing tells. */
  private BitSet typesOfNodeAt(int places) {
    if (back(places + 1).equals(":")) {
      return typeNamed(back(places + 2));
    }
    String name = unquoted(back(places));
    BitSet types = new BitSet();
    model.tokens().named(name).forEach(node -> types.set(node.type()));
    if (rule != null) {
      rule.nodes().stream()
          .filter(node -> node.label().equals(name))
          .forEach(node -> types.or(node.types()));
    }
    if (types.isEmpty() && back(places + 1).endsWith(">")) {
      types.or(model.types().targets(model.types().every(), unquoted(back(places + 2))));
    }
    return types.isEmpty() ? model.types().every() : types;
  }

  private BitSet typeNamed(String word) {
    NodeType type = model.types().named(unquoted(word));
    return type == null ? model.types().every() : Types.only(type.index());
  }

  private void links(BitSet owners) {
    model
        .types()
        .links(owners)
        .forEach(
            link ->
                add(
                    Names.written(link),
                    ItemKind.LINK,
                    model.types().describe(model.types().targets(owners, link))));
  }

  private void nodes(BitSet types, boolean withDummies) {
    for (NodeName node : model.tokens().nodes()) {
      if (types.get(node.type())) {
        String type = Names.written(model.types().get(node.type()).name());
        boolean needsType = model.tokens().named(node.name()).size() > 1 && !back(1).equals(":");
        add((needsType ? type + ":" : "") + Names.written(node.name()), ItemKind.NODE, type);
      }
    }
    if (rule != null && withDummies) {
      for (Rule.Node node : rule.nodes()) {
        if (node.dummy() && !node.span().touches(typed.end())) {
          add(node.label(), ItemKind.DUMMY, model.types().describe(node.types()));
        }
      }
    }
  }

  private void types() {
    model.types().all().forEach(type -> add(Names.written(type.name()), ItemKind.TYPE, "type"));
  }

  private void keywords(List<String> keywords) {
    keywords.forEach(keyword -> add(keyword, ItemKind.KEYWORD, ""));
  }

  private void add(String text, ItemKind kind, String detail) {
    items.add(new Suggestion(text, detail, kind, new Edit(typed, text), null));
  }

  private static String unquoted(String word) {
    return word.replace("\"", "");
  }
}
