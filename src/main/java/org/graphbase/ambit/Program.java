package org.graphbase.ambit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphbase.ambit.model.Model;
import org.graphbase.ambit.model.Rule;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.ambit.syntax.ProgramLimits;
import org.graphbase.graph.Graph;
import org.graphbase.io.DecodedText;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.jspecify.annotations.Nullable;

/**
 * An AMBIT/G program. It never changes, and may be started any number of times.
 *
 * <pre>{@code
 * Run run = Program.read(Path.of("garbage-collector.ambit")).start();
 * run.advance(Long.MAX_VALUE, Progress.NONE);
 * GraphBase.save(run.graph(), Path.of("collected.gb"));
 * }</pre>
 */
public final class Program {
  private final String text;
  private final Model model;

  private Program(String text) {
    this.text = text;
    model = Model.of(text);
  }

  /** Reads a program's text. If it has an error, {@link #start()} tells the first. */
  public static Program parse(String text) {
    return new Program(text);
  }

  /** Reads a file in UTF-8, UTF-16 or Windows-1252, like {@link #parse}. */
  public static Program read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    }
  }

  /** Reads a stream, like {@link #read(Path)}, and leaves it open. */
  public static Program read(InputStream in) throws IOException {
    return new Program(DecodedText.of(in.readNBytes(ProgramLimits.MAX_BYTES + 4)).text());
  }

  /** The errors and warnings, in the order of the text. */
  @Internal
  public List<Problem> problems() {
    return List.copyOf(model.problems());
  }

  /** The names of the rules, in the order of the text. */
  public List<String> rules() {
    return model.rules().stream().map(Rule::name).toList();
  }

  /** Starts at the first rule, on the program's own tokens. */
  public Run start() {
    return start(null, null);
  }

  /**
   * Starts a run, which has taken no step yet.
   *
   * @param data for a program that says {@code use graph}, any graph; for another, the encoded data
   *     that takes the place of the tokens, or null for the tokens
   * @param rule the rule to try first, or null for the first in the text
   * @throws GraphBaseException if the program has an error, the data does not fit its types, or
   *     there is no such rule
   */
  public Run start(@Nullable Graph data, @Nullable String rule) {
    List<Problem> errors = errors(data != null);
    if (!errors.isEmpty()) {
      throw new GraphBaseException(
          "The program has an error on line "
              + (errors.get(0).line() + 1)
              + ": "
              + errors.get(0).message());
    }
    int first = rule == null ? 0 : number(rule);
    return new Run(model.rules(), layOut(data), first);
  }

  private Data layOut(@Nullable Graph data) {
    if (data != null) {
      return model.usesGraph() ? GraphView.read(data, model) : DataFormat.read(data, model.types());
    } else if (model.needForData() != null) {
      throw new GraphBaseException("The program " + model.needForData() + ".");
    }
    return DataFormat.read(model.tokens(), model.types());
  }

  /** The place of a rule in {@link #rules}; throws if there is no such rule. */
  @Internal
  public int number(String rule) {
    int number = rules().indexOf(rule);
    if (number < 0) {
      throw new GraphBaseException(
          "There is no rule "
              + Names.shown(rule)
              + "; the program has "
              + Names.listed(rules(), "and")
              + ".");
    }
    return number;
  }

  /** The text, without a byte-order mark. */
  @Internal
  public String text() {
    return text;
  }

  /** The types, tokens and rules. */
  @Internal
  public Model model() {
    return model;
  }

  /** Programs are equal if their texts are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Program that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** The errors that keep the program from running, with data or without. */
  @Internal
  public List<Problem> errors(boolean withData) {
    return (withData ? model.problemsWithData() : model.problems())
        .stream().filter(problem -> problem.severity() == Severity.ERROR).toList();
  }

  /** Whether the program says {@code use graph}, and so runs on any graph. */
  @Internal
  public boolean usesGraph() {
    return model.usesGraph();
  }

  /** Why the program cannot run without data, as the rest of a sentence about it; or null. */
  @Internal
  public @Nullable String needForData() {
    return model.needForData();
  }
}
