package org.graphbase.generate;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.generate.Parameter.Kind;
import org.graphbase.support.Words;
import org.jspecify.annotations.Nullable;

/** The arguments of one call by their parameters' names, each of the right kind. */
final class Arguments {
  private static final List<String> NULL_POINTERS = List.of("NULL", "\u039B");
  private static final List<String> TRUTHS = List.of("false", "true");
  private static final List<String> PRODUCTS = List.of("cartesian", "direct", "strong");

  private final Term.Call call;
  private final Map<String, Term> written = new HashMap<>();
  private final Map<String, Long> integers = new HashMap<>();
  private final Map<String, long[]> distributions = new HashMap<>();
  private final Map<String, Plan> operands = new HashMap<>();

  Arguments(Generator generator, Term.Call call) {
    this.call = call;
    match(generator);
    for (Parameter parameter : generator.parameters()) {
      Term term = written.get(parameter.name());
      take(parameter, term == null ? defaultOf(parameter, generator) : term);
    }
  }

  long integer(String name) {
    return requireNonNull(integers.get(name), name);
  }

  long atLeast(long least, String name) {
    if (integer(name) < least) {
      throw wrong(name, "is " + integer(name) + ", but must be at least " + least + ".");
    }
    return integer(name);
  }

  long within(long least, long most, String name) {
    if (atLeast(least, name) > most) {
      throw wrong(name, "is " + integer(name) + ", but may be at most " + most + ".");
    }
    return integer(name);
  }

  /** A bound of which 0 means none. The C library reads it unsigned, so a negative one is none. */
  long boundUpTo(long most, String name) {
    return integer(name) <= 0 ? most : Math.min(most, integer(name));
  }

  boolean flag(String name) {
    return integer(name) != 0;
  }

  /** The weights of a distribution, or null for the uniform one. */
  long @Nullable [] distribution(String name) {
    return distributions.get(name);
  }

  Plan operand(String name) {
    return requireNonNull(operands.get(name), name);
  }

  /** A refusal of one argument. The reason continues a sentence that begins with its name. */
  ExpressionException wrong(String name, String reason) {
    Term term = written.get(name);
    return error(name + " " + reason, term == null ? call.namePlace() : term.place());
  }

  /** A refusal of the arguments that decide the graph's size, with the values of the integers. */
  ExpressionException tooLarge(List<String> names, String reason) {
    List<String> shown = new ArrayList<>();
    int start = call.place().end();
    int end = 0;
    for (String name : names) {
      Term term = written.get(name);
      if (term != null && !Long.valueOf(0).equals(integers.get(name))) {
        shown.add(integers.containsKey(name) ? name + " = " + integer(name) : name);
        start = Math.min(start, term.place().start());
        end = Math.max(end, term.place().end());
      }
    }
    String given =
        operands.isEmpty() ? String.join(", ", shown) : "this " + String.join(" and ", shown);
    return shown.isEmpty()
        ? error(reason, call.place())
        : error("with " + given + ", " + reason, new Place(start, end));
  }

  private void match(Generator generator) {
    List<String> names = generator.parameters().stream().map(Parameter::name).toList();
    boolean labelled = false;
    for (Term.Argument argument : call.arguments()) {
      Term.Word label = argument.label();
      Place place = label == null ? argument.value().place() : label.place();
      if (label == null && labelled) {
        throw error("an argument without a name cannot follow a named one.", place);
      }
      if (label == null && written.size() == names.size()) {
        throw error("too many arguments. The call is " + generator.signature() + ".", place);
      }
      String name = label == null ? names.get(written.size()) : label.text();
      if (!names.contains(name)) {
        String hint = Spelling.suggestion(name, names);
        throw error(
            "there is no parameter "
                + Words.shown(name)
                + (hint.isEmpty() ? ". The call is " + generator.signature() + "." : "." + hint),
            place);
      }
      if (written.put(name, argument.value()) != null) {
        throw error(name + " is given twice.", place);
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
        ? new Term.Word(value, call.place())
        : new Term.Numeral(new BigInteger(value), call.place());
  }

  private void take(Parameter parameter, Term term) {
    switch (parameter.kind()) {
      case GRAPH -> operands.put(parameter.name(), Plan.of(asCall(parameter.name(), term)));
      case DISTRIBUTION -> takeDistribution(parameter.name(), term);
      case INTEGER, FLAG, BITS -> integers.put(parameter.name(), asInteger(parameter, term));
    }
  }

  private Term.Call asCall(String name, Term term) {
    if (term instanceof Term.Call nested) {
      return nested;
    }
    if (term instanceof Term.Word word && Catalog.find(word.text()) != null) {
      return new Term.Call(word.text(), List.of(), word.place());
    }
    throw wrong(name, "must be a generator's call, such as complete(5).");
  }

  private void takeDistribution(String name, Term term) {
    String word = term instanceof Term.Word bare ? bare.text() : "";
    if (term instanceof Term.Distribution distribution) {
      distributions.put(name, distribution.weights());
    } else if (word.equals("dist")) {
      throw wrong(
          name,
          "is \"dist\", which is all that a graph's id records of a distribution."
              + " The graph can be generated only with the numbers, as {...}, in its place.");
    } else if (!NULL_POINTERS.contains(word)
        && !(term instanceof Term.Numeral numeral && numeral.value().signum() == 0)) {
      throw wrong(name, "must be a distribution such as {536870912,536870912}, or 0 for none.");
    }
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
      return operands.values().stream().anyMatch(Plan::directed) ? 1 : 0;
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

  private ExpressionException error(String message, Place place) {
    return new ExpressionException(call.name() + ": " + message, place);
  }
}
