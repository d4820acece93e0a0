package org.graphbase.ambit.model;

import java.util.BitSet;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.UtilTypes;
import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/**
 * Fits the types of a program with {@code use graph} to its needs and to its data. Each type keeps
 * its number, so what is known of the rules stays true.
 */
public final class GraphTypes {
  private GraphTypes() {}

  /** The types, less the mates and utility fields that the program neither uses nor declares. */
  public static Types inUse(Model model) {
    return model.usesGraph() ? copy(model, null) : model.types();
  }

  /**
   * The types in use, with each utility field pointing only to what it holds in a graph.
   *
   * @throws GraphBaseException if a field holds something else than the program needs
   */
  public static Types on(Model model, UtilTypes letters) {
    return copy(model, letters);
  }

  /** What the link of a utility field holds; null if that is left to the data. */
  public static @Nullable FieldType holds(NodeType.Link link) {
    boolean vertices = link.targets().get(BuiltIns.VERTEX);
    if (vertices && link.targets().get(BuiltIns.ARC)) {
      return null;
    }
    return vertices ? FieldType.VERTEX : FieldType.ARC;
  }

  private static Types copy(Model model, @Nullable UtilTypes letters) {
    Types types = new Types();
    for (NodeType type : model.types().all()) {
      NodeType copy = types.add(type.name(), type.shape());
      for (NodeType.Link link : type.links().values()) {
        Field field = BuiltIns.utilityField(type.index(), link.name());
        boolean optional =
            field == null
                ? type.index() == BuiltIns.ARC && link.name().equals(BuiltIns.MATE)
                : holds(link) == null;
        if (!optional || isUsed(model, type, link.name())) {
          copy.addLink(
              link.name(),
              link.origin(),
              field == null || letters == null
                  ? link.targets()
                  : targets(type, link, letters.typeOf(field)));
        }
      }
    }
    return types;
  }

  private static boolean isUsed(Model model, NodeType type, String name) {
    for (Rule rule : model.rules()) {
      for (Rule.Link link : rule.links()) {
        if (link.name().equals(name) && rule.nodes().get(link.from()).types().get(type.index())) {
          return true;
        }
      }
    }
    return false;
  }

  private static BitSet targets(NodeType type, NodeType.Link link, FieldType found) {
    FieldType declared = holds(link);
    String use = " the utility field " + link.name() + " of type " + Names.shown(type.name());
    if (declared != null) {
      if (found != declared && found != FieldType.UNUSED) {
        throw new GraphBaseException(
            "The program declares"
                + use
                + " to hold "
                + plural(declared)
                + ", but in this graph it holds "
                + plural(found)
                + ". Choose a field whose letter in util_types is "
                + declared.letter()
                + " or Z.");
      }
      return link.targets();
    }
    return switch (found) {
      case VERTEX -> BuiltIns.orNil(BuiltIns.VERTEX);
      case ARC -> BuiltIns.orNil(BuiltIns.ARC);
      case UNUSED ->
          throw new GraphBaseException(
              "The program uses"
                  + use
                  + ", which this graph does not have. To add it, declare \""
                  + link.name()
                  + " -> vertex\" or \""
                  + link.name()
                  + " -> arc\" under \"type "
                  + type.name()
                  + "\".");
      default ->
          throw new GraphBaseException(
              "The program uses"
                  + use
                  + " as a link, but in this graph it holds "
                  + plural(found)
                  + ".");
    };
  }

  private static String plural(FieldType type) {
    return switch (type) {
      case VERTEX -> "vertices";
      case ARC -> "arcs";
      case STRING -> "strings";
      default -> "integers";
    };
  }
}
