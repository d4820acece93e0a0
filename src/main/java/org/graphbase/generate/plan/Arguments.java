package org.graphbase.generate.plan;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.generate.data.DataFile;
import org.graphbase.generate.expression.BadExpression;
import org.graphbase.generate.expression.SourceRange;
import org.graphbase.generate.expression.Term;
import org.graphbase.generate.plan.Parameter.Kind;
import org.graphbase.graph.Graph;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.EditDistance;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** The arguments of one call by their parameters' names, each of the right kind. */
public final class Arguments {
  private static final List<String> NULL_POINTERS = List.of("NULL", "\u039B");
  private static final List<String> TRUTHS = List.of("false", "true");
  private static final List<String> PRODUCTS = List.of("cartesian", "direct", "strong");

  private final Term.Call call;
  private final KnownGenerators catalog;
  private final Inputs inputs;
  private final Map<String, Term.Quoted> texts = new HashMap<>();
  private final Map<String, Term> written = new HashMap<>();
  private final Map<String, Long> integers = new HashMap<>();
  private final Map<String, long[]> distributions = new HashMap<>();
  private final Map<String, BoundCall> operands = new HashMap<>();

  Arguments(Generator generator, Term.Call call, KnownGenerators catalog, Inputs inputs) {
    this.call = call;
    this.inputs = inputs;
    this.catalog = catalog;
    match(generator);
    for (Parameter parameter : generator.parameters()) {
      Term term = written.get(parameter.name());
      take(parameter, term == null ? defaultOf(parameter, generator) : term);
    }
  }

  public long integer(String name) {
    return requireNonNull(integers.get(name), name);
  }

  public long atLeast(long least, String name) {
    if (integer(name) < least) {
      throw wrong(name, "is " + integer(name) + ", but must be at least " + least + ".");
    }
    return integer(name);
  }

  public long within(long least, long most, String name) {
    if (atLeast(least, name) > most) {
      throw wrong(name, "is " + integer(name) + ", but may be at most " + most + ".");
    }
    return integer(name);
  }

  /**
   * An upper bound, capped at {@code most}. Zero means no bound, and so does a negative number,
   * which the C library reads as unsigned.
   */
  public long boundUpTo(long most, String name) {
    return integer(name) <= 0 ? most : Math.min(most, integer(name));
  }

  public boolean flag(String name) {
    return integer(name) != 0;
  }

  /** The numbers of a distribution or a vector, or null for the default. */
  public long @Nullable [] distribution(String name) {
    return distributions.get(name);
  }

  public BoundCall operand(String name) {
    return requireNonNull(operands.get(name), name);
  }

  Collection<BoundCall> operands() {
    return operands.values();
  }

  public Term.Quoted text(String name) {
    return requireNonNull(texts.get(name), name);
  }

  /** One of Knuth's data files, checked. */
  public DataFile data(String fileName) {
    return inputs.data().open(fileName);
  }

  /** The graph in the file that an argument names. */
  public Graph graphFile(String name) {
    Term.Quoted file = text(name);
    GraphOpener graphs = inputs.graphs();
    // A file must be named in double quotes. No id can hold those, so regenerating from an id reads
    // no file.
    if (graphs == null || !file.doubleQuoted()) {
      throw wrong(name, "must be in double quotes. A file that a graph's id names is never read.");
    }
    String shown = Words.printable(file.value());
    try {
      return graphs.restore(file.value());
    } catch (IOException e) {
      throw fileFault("cannot read " + shown + ": " + Words.reason(e) + ".", file.range(), e);
    } catch (InvalidPathException e) {
      throw error("\"" + shown + "\" cannot be the name of a file here.", file.range());
    } catch (GraphBaseException e) {
      throw error(shown + " was not restored. " + e.getMessage(), file.range()).because(e);
    }
  }

  BadExpression fileFault(String message, SourceRange range, Exception cause) {
    return new BadExpression(call.name() + ": " + message, range, cause);
  }

  /** A refusal of one argument. The reason continues a sentence that begins with its name. */
  public BadExpression wrong(String name, String reason) {
    Term term = written.get(name);
    return error(name + " " + reason, term == null ? call.nameRange() : term.range());
  }

  /** A refusal of the arguments that decide the graph's size, with the values of the integers. */
  public BadExpression tooLarge(List<String> names, String reason) {
    List<String> shown = new ArrayList<>();
    int start = call.range().end();
    int end = 0;
    for (String name : names) {
      Term term = written.get(name);
      if (term != null && !Long.valueOf(0).equals(integers.get(name))) {
        shown.add(integers.containsKey(name) ? name + " = " + integer(name) : name);
        start = Math.min(start, term.range().start());
        end = Math.max(end, term.range().end());
      }
    }
    String given =
        operands.isEmpty() ? String.join(", ", shown) : "this " + String.join(" and ", shown);
    return shown.isEmpty()
        ? error(reason, call.range())
        : error("with " + given + ", " + reason, new SourceRange(start, end));
  }

  private void match(Generator generator) {
    List<String> names = generator.parameters().stream().map(Parameter::name).toList();
    boolean labelled = false;
    for (Term.Argument argument : call.arguments()) {
      Term.Word label = argument.label();
      SourceRange range = label == null ? argument.value().range() : label.range();
      if (label == null && labelled) {
        throw error("an argument without a name cannot follow a named one.", range);
      }
      if (label == null && written.size() == names.size()) {
        throw error("too many arguments. The call is " + generator.signature() + ".", range);
      }
      String name = label == null ? names.get(written.size()) : label.text();
      if (!names.contains(name)) {
        String meant = EditDistance.nearest(name, names);
        throw error(
            "there is no parameter "
                + Words.shown(name)
                + (meant == null
                    ? ". The call is " + generator.signature() + "."
                    : ". Did you mean " + meant + "?"),
            range);
      }
      if (written.put(name, argument.value()) != null) {
        throw error(name + " is given twice.", range);
      }
      labelled = label != null;
    }
  }

  private Term defaultOf(Parameter parameter, Generator generator) {
    String value = parameter.defaultValue();
    if (value == null) {
      throw wrong(parameter.name(), "is missing. The call is " + generator.signature() + ".");
    }
    return Character.isLetter(value.charAt(0))
        ? new Term.Word(value, call.range())
        : new Term.Numeral(new BigInteger(value), call.range());
  }

  private void take(Parameter parameter, Term term) {
    switch (parameter.kind()) {
      case GRAPH ->
          operands.put(
              parameter.name(), BoundCall.of(asCall(parameter.name(), term), catalog, inputs));
      case DISTRIBUTION -> takeDistribution(parameter.name(), term);
      case VECTOR ->
          takeNumbers(parameter.name(), term, "numbers in braces, or 0 for the default.");
      case STRING -> texts.put(parameter.name(), asText(parameter, term));
      case INTEGER, FLAG, BITS -> integers.put(parameter.name(), asInteger(parameter, term));
    }
  }

  private Term.Call asCall(String name, Term term) {
    if (term instanceof Term.Call nested) {
      return nested;
    }
    if (term instanceof Term.Word word && catalog.find(word.text()) != null) {
      return new Term.Call(word.text(), List.of(), word.range());
    }
    throw wrong(name, "must be a generator's call, such as complete(5).");
  }

  private void takeDistribution(String name, Term term) {
    if (term instanceof Term.Word word && word.text().equals("dist")) {
      throw wrong(
          name,
          "is \"dist\", which is all that a graph's id records of a distribution."
              + " The graph can be generated only with the numbers, as {...}, in its place.");
    }
    takeNumbers(name, term, "a distribution such as {536870912,536870912}, or 0 for none.");
  }

  private void takeNumbers(String name, Term term, String wanted) {
    if (term instanceof Term.Distribution distribution) {
      distributions.put(name, distribution.weights());
    } else if (!(term instanceof Term.Word word && NULL_POINTERS.contains(word.text()))
        && !(term instanceof Term.Numeral numeral && numeral.value().signum() == 0)) {
      throw wrong(name, "must be " + wanted);
    }
  }

  /**
   * A term as a string. A bare word counts, because a shell removes the inner quotes if the whole
   * call is in the same quotes.
   */
  private Term.Quoted asText(Parameter parameter, Term term) {
    if (term instanceof Term.Word word) {
      return new Term.Quoted(word.text(), false, word.range());
    }
    if (term instanceof Term.Quoted quoted) {
      return quoted;
    }
    throw wrong(parameter.name(), "must be a name in quotes, such as " + parameter.sample() + ".");
  }

  private long asInteger(Parameter parameter, Term term) {
    if (term instanceof Term.Numeral numeral) {
      if (numeral.value().bitLength() == Long.SIZE && parameter.kind() != Kind.BITS) {
        throw wrong(parameter.name(), "is above the largest integer, " + Long.MAX_VALUE + ".");
      }
      return numeral.value().longValue();
    }
    String word = term instanceof Term.Word bare ? bare.text() : "";
    if (word.equals(Parameter.AUTO) && word.equals(parameter.defaultValue())) {
      return operands.values().stream().anyMatch(BoundCall::directed) ? 1 : 0;
    }
    if (PRODUCTS.get(0).equals(parameter.defaultValue())) {
      return numberOf(word, PRODUCTS, parameter, "cartesian, direct or strong (0, 1 or 2)");
    }
    return numberOf(
        word, TRUTHS, parameter, parameter.kind() == Kind.FLAG ? "0 or 1" : "an integer");
  }

  private int numberOf(String word, List<String> words, Parameter parameter, String wanted) {
    if (!words.contains(word)) {
      throw wrong(parameter.name(), "must be " + wanted + ".");
    }
    return words.indexOf(word);
  }

  private BadExpression error(String message, SourceRange range) {
    return new BadExpression(call.name() + ": " + message, range);
  }
}
