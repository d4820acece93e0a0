package org.graphbase.generate;

import java.util.List;
import org.graphbase.generate.expression.BadExpression;
import org.graphbase.generate.expression.ExpressionReader;
import org.graphbase.generate.plan.BoundCall;
import org.graphbase.generate.plan.Generator;
import org.graphbase.graph.Graph;
import org.graphbase.support.Internal;
import org.graphbase.support.Progress;

/**
 * Generates graphs from calls such as {@code random_graph(1000,5000,0,0,0,0,0,1,1,0)} or {@code
 * random_graph(n=50, m=120, seed=3)}.
 */
public final class Generators {
  /** The most characters that an expression may have. */
  public static final int MAX_LENGTH = ExpressionReader.MAX_LENGTH;

  private Generators() {}

  /**
   * The graph that the C library makes for a call.
   *
   * @throws ExpressionException if the call is wrong, impossible or too large
   */
  public static Graph generate(String expression) {
    return generate(expression, Progress.NONE);
  }

  /** Like {@link #generate(String)}, with reports to a watcher that can cancel the work. */
  public static Graph generate(String expression, Progress progress) {
    try {
      return bind(expression).build(progress).build();
    } catch (BadExpression fault) {
      throw new ExpressionException(fault);
    }
  }

  /**
   * Looks for what is wrong with a call, without building a graph. A fault that only a finished
   * operand shows is left for {@link #generate} to find.
   *
   * @throws ExpressionException if the call is wrong, impossible or too large
   */
  public static void check(String expression) {
    try {
      bind(expression);
    } catch (BadExpression fault) {
      throw new ExpressionException(fault);
    }
  }

  /** Whether a text is a well-formed call of a known generator, whatever its arguments are. */
  @Internal
  public static boolean isCall(String text) {
    try {
      return text.indexOf('(') > 0 && isKnown(ExpressionReader.read(text).name());
    } catch (BadExpression malformed) {
      return false;
    }
  }

  /** Whether an id begins with the name of a known generator. The call may be cut or incomplete. */
  @Internal
  public static boolean isGeneratedId(String id) {
    return isKnown(id.substring(0, Math.max(0, id.indexOf('('))).strip());
  }

  /** The declaration of every generator. */
  @Internal
  public static List<Generator> all() {
    return Catalog.ALL;
  }

  private static boolean isKnown(String name) {
    return Generator.find(name, Catalog.ALL) != null;
  }

  private static BoundCall bind(String expression) {
    return BoundCall.of(ExpressionReader.read(expression), Catalog.ALL);
  }
}
