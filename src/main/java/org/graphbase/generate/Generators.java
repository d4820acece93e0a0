package org.graphbase.generate;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.graphbase.document.GraphInput;
import org.graphbase.generate.data.DataPlaces;
import org.graphbase.generate.expression.BadExpression;
import org.graphbase.generate.expression.ExpressionReader;
import org.graphbase.generate.plan.BoundCall;
import org.graphbase.generate.plan.Generator;
import org.graphbase.generate.plan.Inputs;
import org.graphbase.graph.Graph;
import org.graphbase.io.Source;
import org.graphbase.support.Internal;
import org.graphbase.support.Progress;

/**
 * Generates graphs from calls such as {@code random_graph(1000,5000,0,0,0,0,0,1,1,0)} or {@code
 * random_graph(n=50, m=120, seed=3)}.
 *
 * <p>A call such as {@code miles(100)} needs one of Knuth's data files. That is looked for where
 * the environment variable {@code GRAPHBASE_DATA} points, in the current folder, and where the C
 * library and Debian install it. {@code restore_graph("FILE")} reads any file that it names. A
 * graph's id cannot do so, since it cannot hold double quotes.
 */
public final class Generators {
  /** The most characters that an expression may have. */
  public static final int MAX_LENGTH = ExpressionReader.MAX_LENGTH;

  static final String RESTORE = "restore_graph";

  private static final Catalog CATALOG = new Catalog();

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
    return prepare(expression, inputs(DataPlaces.usual())).apply(progress);
  }

  /**
   * Like {@link #generate(String, Progress)}, with Knuth's data files taken from one place.
   *
   * @param data their folder, or his archive {@code sgb.tar.gz}
   */
  public static Graph generate(String expression, Path data, Progress progress) {
    return prepare(expression, inputs(DataPlaces.only(data))).apply(progress);
  }

  /**
   * Looks for what is wrong with a call, without building a graph. It does read the files that the
   * call needs. A fault that only a finished operand shows is left for {@link #generate} to find.
   *
   * @throws ExpressionException if the call is wrong, impossible or too large
   */
  public static void check(String expression) {
    bind(expression, inputs(DataPlaces.usual()));
  }

  /** Checks a call, and returns the function that builds its graph, once. */
  static Function<Progress, Graph> prepare(String expression, Inputs inputs) {
    BoundCall call = bind(expression, inputs);
    return progress -> {
      try {
        return call.build(progress).build();
      } catch (BadExpression fault) {
        throw new ExpressionException(fault);
      }
    };
  }

  /**
   * The inputs for a call: data files from some places, and graphs for {@code restore_graph} from
   * the disk.
   */
  static Inputs inputs(DataPlaces data) {
    return new Inputs(data, name -> new GraphInput(Source.of(Path.of(name))).restore().graph());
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
    String name = id.substring(0, Math.max(0, id.indexOf('('))).strip();
    return isKnown(name) && !name.equals(RESTORE);
  }

  /** The declaration of every generator. */
  static List<Generator> all() {
    return CATALOG.all();
  }

  private static boolean isKnown(String name) {
    return CATALOG.find(name) != null;
  }

  private static BoundCall bind(String expression, Inputs inputs) {
    try {
      return BoundCall.of(ExpressionReader.read(expression), CATALOG, inputs);
    } catch (BadExpression fault) {
      throw new ExpressionException(fault);
    }
  }
}
