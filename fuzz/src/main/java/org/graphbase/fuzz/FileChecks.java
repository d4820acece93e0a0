package org.graphbase.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.graphbase.GraphBase;
import org.graphbase.document.Document;
import org.graphbase.document.GraphInput;
import org.graphbase.document.check.Report;
import org.graphbase.document.diagnostics.Fix;
import org.graphbase.document.repair.Fixes;
import org.graphbase.document.repair.Repair;
import org.graphbase.format.GraphReader;
import org.graphbase.graph.Graph;
import org.graphbase.io.Source;
import org.graphbase.support.GraphBaseException;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** What must hold of the two readers of .gb files, whatever bytes they are given. */
final class FileChecks {
  /** Separates the parts of an input of {@link #edits}. */
  static final String MARK = "|";

  private static final int MAX_EDITS = 3;
  private static final int MAX_FIXED = 2;

  private FileChecks() {}

  static void reader(byte[] file) throws IOException {
    GraphReader.Result strict = strictly(file);
    if (strict != null) {
      requireRoundTrip(strict.file().graph());
    }
  }

  static void document(byte[] file) throws IOException {
    Document document = Document.of(file);
    Report report = document.report();
    for (Problem problem : report.problems()) {
      Span span = problem.span();
      require(span.start().compareTo(span.end()) <= 0, "a problem's span runs forwards");
      require(span.start().compareTo(document.text().end()) <= 0, "a problem lies in the text");
    }
    GraphReader.Result strict = strictly(file);
    boolean restorable = report.restorable() && document.layout().checksum() != null;
    require(restorable == (strict != null), "the two readers take the same files");
    require(
        new GraphInput(Source.of(new ByteArrayInputStream(file)))
                .quickProblems()
                .equals(Optional.of(List.of()))
            == report.problems().isEmpty(),
        "the quick check passes just the files that have no problem");
  }

  /** The input is "kept|deleted|typed|kept|deleted|typed|kept", and so on. */
  static void edits(byte[] input) {
    String[] parts = new String(input, UTF_8).split("\\" + MARK, -1);
    StringBuilder text = new StringBuilder();
    for (int part = 0; part < parts.length; part++) {
      text.append(part % 3 == 2 ? "" : parts[part]);
    }
    Document document = Document.of(text.toString());
    int from = 0;
    for (int part = 0; part + 2 < Math.min(parts.length, 3 * MAX_EDITS); part += 3) {
      from += parts[part].length();
      int to = from + parts[part + 1].length();
      if (splitsLineEnd(text, from) || splitsLineEnd(text, to)) {
        return;
      }
      // This fills the caches, so that a stale entry would show in the next version.
      var unused = document.report();
      Span selected = new Span(position(text, from), position(text, to));
      document = document.edited(List.of(new Edit(selected, parts[part + 2])));
      text.replace(from, to, parts[part + 2]);
      from += parts[part + 2].length();
    }
    require(document.text().toString().contentEquals(text), "edits give the editor's text");
    require(
        document.report().equals(Document.of(text.toString()).report()),
        "the problems after edits are those of a fresh parse");
  }

  static void repair(byte[] file) {
    Document document = Document.of(file);
    for (Problem problem : document.report().problems().stream().limit(MAX_FIXED).toList()) {
      for (Fix fix : Fixes.of(document, problem)) {
        var unused = document.edited(Fixes.keepingSeal(document, fix)).report();
      }
    }
    int[] changes = {0};
    Document mended =
        Repair.of(
            document, change -> require(++changes[0] < 100 + 10 * file.length, "repair ends"));
    require(Repair.of(mended, change -> {}) == mended, "a second repair finds nothing to do");
    if (document.localReport().restorable()) {
      Document sealed = mended;
      if (mended.report().errors() > 0) {
        require(
            document.isDamaged() || mended.isDamaged(),
            "repair seals a graph that shows no damage");
        sealed = new Repair(mended, change -> {}).fix(Repair.Mode.FORCE);
      }
      require(sealed.report().errors() == 0, "repair leaves no error in a restorable file");
      boolean recovered =
          document.report().errors() > 0 && checksumLine(sealed).equals(checksumLine(document));
      require(
          recovered || sealed.restore().graph().equals(document.restore().graph()),
          "repair keeps the graph, or gives the one that the old checksum is for");
    }
  }

  private static String checksumLine(Document document) {
    return document
        .text()
        .toString()
        .lines()
        .filter(line -> line.startsWith("* Checksum"))
        .findFirst()
        .orElse("");
  }

  static void requireRoundTrip(Graph graph) throws IOException {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    boolean whole = GraphBase.save(graph, saved).isEmpty();
    Graph restored = GraphBase.restore(new ByteArrayInputStream(saved.toByteArray()));
    require(!whole || restored.equals(graph), "save then restore gives the same graph");
  }

  static void require(boolean holds, String rule) {
    if (!holds) {
      throw new AssertionError("Broken: " + rule);
    }
  }

  private static GraphReader.@Nullable Result strictly(byte[] file) throws IOException {
    try {
      return GraphReader.read(new ByteArrayInputStream(file), file.length);
    } catch (GraphBaseException refused) {
      return null;
    }
  }

  /** An editor has no position between a CR and its LF. */
  private static boolean splitsLineEnd(StringBuilder text, int offset) {
    return offset > 0 && text.toString().startsWith("\r\n", offset - 1);
  }

  private static Position position(StringBuilder text, int offset) {
    String[] lines = text.substring(0, offset).split("\r\n|\r|\n", -1);
    return new Position(lines.length - 1, lines[lines.length - 1].length());
  }
}
