package org.graphbase;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.graphbase.ambit.Program;
import org.graphbase.io.Source;
import org.graphbase.support.Internal;
import org.graphbase.text.Problem;
import org.jspecify.annotations.Nullable;

/** The languages that are checked, each with its extension and its checker. */
@Internal
public enum SourceLanguage {
  GB("gb"),
  AMBIT("ambit");

  private final String extension;

  SourceLanguage(String extension) {
    this.extension = extension;
  }

  /**
   * The language that a file's name or URI tells, which is that of .gb files unless it is another.
   */
  public static SourceLanguage ofFile(String name) {
    return Arrays.stream(values())
        .filter(each -> name.toLowerCase(Locale.ROOT).endsWith("." + each.extension))
        .findFirst()
        .orElse(GB);
  }

  /** The same, unless an editor names the language by its extension. */
  public static SourceLanguage of(@Nullable String languageId, String name) {
    SourceLanguage named = ofFile("." + languageId);
    return named == GB ? ofFile(name) : named;
  }

  /** The problems of a file, in the order of its text. */
  public List<GraphText.Finding> check(Source file) throws IOException {
    return switch (this) {
      case GB -> GraphSource.of(file).check();
      case AMBIT -> {
        try (InputStream in = file.open()) {
          Program program = Program.read(in);
          yield findings(program, program.problems());
        }
      }
    };
  }

  /** Some problems of a program, with their places as a user counts them. */
  public static List<GraphText.Finding> findings(Program program, List<Problem> problems) {
    List<String> lines = (program.text() + "\n").lines().toList();
    return problems.stream()
        .map(
            problem ->
                GraphText.Finding.of(
                    problem, problem.span().start().character(lines.get(problem.line()))))
        .toList();
  }
}
