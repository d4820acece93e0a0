package org.graphbase.ambit.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphbase.ambit.model.Mention.Kind;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.ambit.syntax.ProgramCode;
import org.graphbase.ambit.syntax.ProgramLimits;
import org.graphbase.ambit.syntax.Tree;
import org.graphbase.ambit.syntax.Tree.Block;
import org.graphbase.ambit.syntax.Tree.Name;
import org.graphbase.graph.Field;
import org.jspecify.annotations.Nullable;

/** Checks the types and the tokens, and puts them in the scope. Their order does not matter. */
final class Declarations {
  private final Scope scope;

  /** The utility fields that the program has declared. */
  private final Set<Field> fields = new HashSet<>();

  private Declarations(Scope scope) {
    this.scope = scope;
  }

  static void declare(Tree tree, Scope scope) {
    Declarations declarations = new Declarations(scope);
    if (tree.usesGraph()) {
      declarations.declareBuiltIns(tree.blocks(Tree.Kind.TYPE));
    }
    Map<String, Block> blocks = declarations.declareTypes(tree.blocks(Tree.Kind.TYPE));
    for (NodeType type : scope.types.all()) {
      Block block = blocks.get(type.name());
      if (block != null) {
        block
            .lines(Tree.LinkDeclaration.class)
            .forEach(link -> declarations.declareLink(type, link));
      }
    }
    List<Block> tokens = tree.blocks(Tree.Kind.TOKENS);
    tokens.forEach(block -> block.lines(Tree.NodeList.class).forEach(declarations::declareNodes));
    tokens.forEach(block -> block.lines(Tree.Arrow.class).forEach(declarations::declareConstant));
  }

  private void declareBuiltIns(List<Block> blocks) {
    Map<String, String> shapes = new HashMap<>();
    for (Block block : blocks) {
      if (block.shape() != null && BuiltIns.TYPES.contains(block.name().text())) {
        shapes.put(block.name().text(), shape(block, blocks));
      }
    }
    BuiltIns.declare(scope, shapes);
  }

  private Map<String, Block> declareTypes(List<Block> blocks) {
    Map<String, Block> declared = new LinkedHashMap<>();
    for (Block block : blocks) {
      Name name = block.name();
      Block earlier = declared.putIfAbsent(name.text(), block);
      if (earlier != null) {
        scope.report(
            ProgramCode.DUPLICATE_TYPE,
            name,
            "There is already a type "
                + Names.shown(name.text())
                + ", on line "
                + (earlier.span().start().line() + 1)
                + ".");
      } else if (scope.usesGraph && BuiltIns.TYPES.contains(name.text())) {
        scope.mention(Kind.TYPE, BuiltIns.TYPES.indexOf(name.text()), name);
      } else if (declared.size() > ProgramLimits.MAX_TYPES) {
        scope.report(
            ProgramCode.PROGRAM_SIZE,
            name,
            "A program has at most " + ProgramLimits.MAX_TYPES + " types.");
        scope.setQuiet(true);
      } else {
        scope.declare(Kind.TYPE, scope.types.add(name.text(), shape(block, blocks)).index(), name);
      }
    }
    return declared;
  }

  /** The shape that is written, or that the type is named for, or else one that is still free. */
  private String shape(Block block, List<Block> all) {
    String chosen = chosenShape(block);
    if (NodeType.SHAPES.contains(chosen)) {
      return chosen;
    } else if (block.shape() != null) {
      scope.report(scope.unknown.shape(block.shape()));
    }
    List<NodeType> earlier = scope.types.all();
    String free =
        NodeType.SHAPES.stream()
            .filter(
                shape ->
                    earlier.stream().noneMatch(type -> type.shape().equals(shape))
                        && all.stream().noneMatch(other -> chosenShape(other).equals(shape)))
            .findFirst()
            .orElse(null);
    return free != null ? free : NodeType.SHAPES.get(earlier.size() % NodeType.SHAPES.size());
  }

  private static String chosenShape(Block block) {
    return (block.shape() == null ? block.name() : block.shape()).text();
  }

  private void declareLink(NodeType type, Tree.LinkDeclaration link) {
    BitSet targets = new BitSet();
    boolean known = true;
    for (Name name : link.targets()) {
      NodeType target = scope.type(name);
      known &= target != null;
      if (target != null) {
        targets.set(target.index());
      }
    }
    Name name = link.name();
    Field field = scope.usesGraph ? BuiltIns.utilityField(type.index(), name.text()) : null;
    if (field != null && fields.add(field)) {
      declareField(type, link, known ? targets : null);
    } else if (field == null && isBuiltIn(type.index(), name)) {
      scope.report(
          ProgramCode.BUILT_IN,
          name,
          "The link "
              + name.text()
              + " of type "
              + type.name()
              + " is built in. Leave this line out, or choose another name.");
    } else if (type.links().containsKey(name.text())) {
      scope.report(
          ProgramCode.DUPLICATE_LINK,
          name,
          "Type "
              + Names.shown(type.name())
              + " already has a link "
              + Names.shown(name.text())
              + " (restriction R2).");
    } else if (type.links().size() == ProgramLimits.MAX_LINKS) {
      scope.report(
          ProgramCode.PROGRAM_SIZE,
          name,
          "A type has at most " + ProgramLimits.MAX_LINKS + " links.");
    } else {
      type.addLink(name.text(), origin(type, link.origin()), known ? targets : new BitSet());
      scope.declare(Kind.LINK, type.index(), name);
    }
  }

  private boolean isBuiltIn(int type, Name link) {
    return scope.usesGraph && BuiltIns.has(type, link.text());
  }

  /**
   * Says what a utility field holds. Like any pointer of a file, it may be NIL too.
   *
   * @param targets null if one of them is unknown
   */
  private void declareField(NodeType type, Tree.LinkDeclaration link, @Nullable BitSet targets) {
    Name name = link.name();
    scope.mention(Kind.LINK, type.index(), name);
    BitSet allowed = new BitSet();
    if (targets != null) {
      targets.set(BuiltIns.NIL);
      if (targets.equals(BuiltIns.orNil(BuiltIns.VERTEX))
          || targets.equals(BuiltIns.orNil(BuiltIns.ARC))) {
        allowed = targets;
      } else {
        scope.report(
            ProgramCode.BUILT_IN,
            name,
            "The link "
                + name.text()
                + " of type "
                + type.name()
                + " is a utility field of the file, so it points either to a vertex or to an arc."
                + " For scratch space, choose another name.");
      }
    }
    type.addLink(name.text(), origin(type, link.origin()), allowed);
  }

  private @Nullable String origin(NodeType type, @Nullable Name origin) {
    if (origin == null) {
      return null;
    } else if (!NodeType.ORIGINS.contains(origin.text())) {
      scope.report(
          ProgramCode.UNKNOWN_SHAPE,
          origin,
          "A link starts at a point of the compass: " + Names.listed(NodeType.ORIGINS, "or") + ".");
      return null;
    }
    for (NodeType.Link other : type.links().values()) {
      if (origin.text().equals(other.origin())) {
        scope.report(
            ProgramCode.DUPLICATE_LINK,
            origin,
            "The link "
                + Names.shown(other.name())
                + " already starts at "
                + origin.text()
                + ". No two links of a node share their origin (restriction R2).");
      }
    }
    return origin.text();
  }

  private void declareNodes(Tree.NodeList list) {
    NodeType type = scope.type(list.type());
    if (type == null) {
      list.names().forEach(name -> scope.untyped.add(name.text()));
      return;
    } else if (scope.usesGraph && type.index() < BuiltIns.TYPES.size()) {
      scope.report(
          ProgramCode.BUILT_IN,
          list.type(),
          "The type "
              + type.name()
              + " is built in, and the tokens cannot add to it: the vertices and arcs come from"
              + " the data, and G and NIL always exist.");
      return;
    }
    for (Name name : list.names()) {
      NodeName node = new NodeName(type.index(), name.text());
      if (scope.tokens.add(node)) {
        scope.declare(Kind.NODE, type.index(), name);
      } else {
        scope.report(
            ProgramCode.DUPLICATE_NODE,
            name,
            "There is already a node "
                + node.shown(scope.types)
                + ". No two nodes of a type share a name (restriction R1).");
      }
    }
  }

  private void declareConstant(Tree.Arrow arrow) {
    NodeName from = scope.node(arrow.from(), scope.problems);
    NodeName to = scope.node(arrow.to(), scope.problems);
    Name link = arrow.link();
    if (from == null || to == null) {
      return;
    } else if (scope.isRecord(from) || scope.isRecord(to) || isBuiltIn(from.type(), link)) {
      scope.report(
          ProgramCode.BUILT_IN,
          link,
          "The tokens cannot set a built-in link, nor one from or to a vertex or an arc of the data."
              + " Set it in a rule.");
    } else if (scope.tokens.nodes().contains(from)
        && !scope.link(Types.only(from.type()), link, Types.only(to.type())).isEmpty()
        && !scope.tokens.link(from, link.text(), to)) {
      scope.report(
          ProgramCode.DUPLICATE_LINK,
          link,
          "The link "
              + Names.shown(link.text())
              + " of "
              + from.shown(scope.types)
              + " is already set (restriction R2).");
    }
  }
}
