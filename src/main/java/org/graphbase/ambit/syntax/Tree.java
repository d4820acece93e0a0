package org.graphbase.ambit.syntax;

import java.util.List;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a program that parse, with no name resolved yet.
 *
 * @param usesGraph whether the program has the line {@code use graph}
 * @param damaged whether a heading or a line of a type or of the tokens was left out, so that any
 *     name may seem unknown
 */
public record Tree(List<Block> blocks, boolean usesGraph, boolean damaged) {
  /** The blocks of one kind, in order. */
  public List<Block> blocks(Kind kind) {
    return blocks.stream().filter(block -> block.kind() == kind).toList();
  }

  /** The keyword of a heading. */
  public enum Kind {
    TYPE,
    TOKENS,
    RULE
  }

  /**
   * A heading with its lines.
   *
   * @param name the name in the heading; for the tokens, the keyword
   * @param damaged whether one of the lines was left out
   */
  public record Block(
      Kind kind, Name name, @Nullable Name shape, List<Line> lines, Span span, boolean damaged) {
    /** The lines of one kind, in order. */
    public <T extends Line> List<T> lines(Class<T> sort) {
      return lines.stream().filter(sort::isInstance).map(sort::cast).toList();
    }
  }

  /** A name without its quotes. That of a dummy keeps its question mark. */
  public record Name(String text, Span span) {}

  /** A named node or a dummy, with the type that is written before it. */
  public record Node(@Nullable Name type, Name name, boolean dummy) {
    /** Where it is written, with its type. */
    public Span span() {
      return new Span((type == null ? name : type).span().start(), name.span().end());
    }
  }

  /** What an indented line says. A path is taken apart into its arrows. */
  public sealed interface Line {}

  /** {@code down at s -> square} */
  public record LinkDeclaration(Name name, @Nullable Name origin, List<Name> targets)
      implements Line {}

  /** {@code square TOP, BOT} */
  public record NodeList(Name type, List<Name> names) implements Line {}

  /** {@code S -link-> ?here}, or {@code S ..link..> ?here} if it is broken. */
  public record Arrow(Node from, Name link, Node to, boolean broken) implements Line {}

  /** {@code ?next is not TOP, BOT} */
  public record Exclusion(Node dummy, List<Node> others) implements Line {}

  /** {@code success D2} */
  public record Exit(boolean success, Name rule) implements Line {}
}
