package org.graphbase.document.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphbase.document.Document;
import org.graphbase.document.repair.Fixes;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;
import org.junit.jupiter.api.Test;

/**
 * Makes the list in docs/diagnostics.md from the kinds. -Dgraphbase.writeDocs rewrites the page.
 */
class DiagnosticsManualTest {
  private static final Path PAGE = Path.of("..", "docs", "diagnostics.md");
  private static final String START =
      "<!-- From here on, this page is made by DiagnosticsManualTest. -->\n";

  @Test
  void theManualShowsWhatTheExamplesGive() throws Exception {
    StringBuilder list = new StringBuilder();
    Severity last = null;
    for (DiagnosticKind kind : kinds()) {
      if (kind.severity() != last) {
        last = kind.severity();
        list.append("\n## ")
            .append(
                Map.of(Severity.ERROR, "Errors", Severity.WARNING, "Warnings")
                    .getOrDefault(last, "Information"))
            .append('\n');
      }
      list.append("\n### ").append(kind.code()).append("\n\n").append(kind.explanation());
      for (DiagnosticKind.Example example : kind.examples()) {
        list.append(shown(kind, example));
      }
    }
    String page = Files.readString(PAGE);
    String wanted = page.substring(0, page.indexOf(START)) + START + list;
    if (System.getProperty("graphbase.writeDocs") != null) {
      Files.writeString(PAGE, wanted);
    }
    assertThat(Files.readString(PAGE)).isEqualTo(wanted);
  }

  /** Checks that an example has its problem where it is marked, and that each fix ends it. */
  private static String shown(DiagnosticKind kind, DiagnosticKind.Example example)
      throws IOException {
    String house = Files.readString(Path.of("..", "examples", "house.gb"));
    assertThat(house).contains(example.right());
    String marked =
        example.right().isEmpty()
            ? example.wrong()
            : house.replace(example.right(), example.wrong());
    // Without its checksum, the example shows the kind's own fixes and not a recovery.
    marked = marked.replaceAll("Checksum \\d+", "Checksum -1");
    Document document = Document.of(marked.replaceAll("[«»]", ""));
    Problem problem = document.report().first(kind);
    assertThat(problem).as(marked).isNotNull();
    if (marked.contains("«")) {
      List<Edit> marks =
          List.of(
              new Edit(Span.at(problem.span().start()), "«"),
              new Edit(Span.at(problem.span().end()), "»"));
      assertThat(document.edited(marks).text()).hasToString(marked);
    }
    StringBuilder shown = new StringBuilder("\n");
    int first = marked.indexOf(example.wrong());
    int end = marked.indexOf('\n', first + example.wrong().length() - 1);
    for (String line : marked.substring(marked.lastIndexOf('\n', first) + 1, end).split("\n", -1)) {
      shown.append("    ").append(Words.printable(line)).append('\n');
    }
    shown.append("\n- Message: `").append(problem.message()).append("`\n");
    for (Fix fix : Fixes.of(document, problem)) {
      assertThat(document.edited(fix.edits().get()).report().first(kind)).as(fix.title()).isNull();
      shown.append(fix.safe() ? "- Safe fix: `" : "- Fix: `").append(fix.title()).append("`\n");
    }
    return shown.toString();
  }

  /** The constants of every class in the package, so that a new kind cannot be left out. */
  private static List<DiagnosticKind> kinds() throws Exception {
    String name = DiagnosticKind.class.getPackageName();
    List<DiagnosticKind> kinds = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("main/java", name.split("\\.", -1)))) {
      for (Path file : files.filter(each -> !each.endsWith("package-info.java")).toList()) {
        for (Field field :
            Class.forName(name + "." + file.getFileName().toString().replace(".java", ""))
                .getFields()) {
          if (Modifier.isStatic(field.getModifiers())
              && field.get(null) instanceof DiagnosticKind kind) {
            kinds.add(kind);
          }
        }
      }
    }
    kinds.sort(Comparator.comparing(DiagnosticKind::severity).thenComparing(DiagnosticKind::code));
    return kinds;
  }
}
