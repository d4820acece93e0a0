package org.graphbase.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.Samples.KITE;

import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.graphbase.Samples;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Value;
import org.graphbase.document.syntax.Sections;
import org.graphbase.generate.Generators;
import org.graphbase.graph.RecordKind;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Utf8;
import org.junit.jupiter.api.Test;

/** Holds the grammar's rule {@code file} and the incremental document model to each other. */
class FileGrammarTest {
  /** Errors that a file may have although the grammar accepts it. */
  private static final Set<String> BEYOND_THE_GRAMMAR =
      Set.of("record-count", "vertex-range", "arc-range", "line-length", "checksum");

  private static final List<String> COMMENTS =
      List.of(
          "* Arcs\n* Vertices\n",
          "*\n* Arcs are roads, \"paved\",\n",
          "*\n",
          "* see (util_types\n");

  enum Verdict {
    REJECTED,
    BREAKS_A_CONDITION,
    CORRECT
  }

  @Property(seed = "11", tries = 150)
  void aSoundFileHasTheSamePartsInBoth(@ForAll long seed) {
    assertThat(compare(soundFile(new Random(seed)).getBytes(UTF_8))).isEqualTo(Verdict.CORRECT);
  }

  @Property(seed = "12", tries = 2000)
  @StatisticsReport(onFailureOnly = true)
  void aMutatedFileGetsTheSameVerdictFromBoth(@ForAll long seed) {
    Random random = new Random(seed);
    String text = soundFile(random);
    for (int left = 1 + random.nextInt(5) / 3; left > 0; left--) {
      text = Samples.mutated(text, random);
    }
    Statistics.collect(compare(text.getBytes(UTF_8)));
    Statistics.coverage(
        coverage -> {
          for (Verdict verdict : Verdict.values()) {
            coverage.check(verdict).percentage(share -> share > 5);
          }
        });
  }

  @Test
  void aFileOfManyChunksHasTheSamePartsInBoth() {
    String text = Samples.text(Generators.generate("random_lengths(board(40,40),0,-99999,99999)"));
    assertThat(compare(text.getBytes(UTF_8))).isEqualTo(Verdict.CORRECT);
  }

  @Test
  void anEmptyLineAfterACommaIsNoEmptyField() {
    String text = KITE.replace("\"kite\",4,10", "\"kite\",4,\n");
    assertThat(compare(text.getBytes(UTF_8))).isEqualTo(Verdict.REJECTED);
  }

  @Test
  void decodedTextParsesAsItsBytesDo() {
    String text = "\uFEFF" + KITE.replace("north", "北");
    assertThat(WholeFile.parse(text).records(RecordKind.VERTEX).get(0).values().get(0))
        .isEqualTo("\"北\"");
  }

  /** Asserts that the two agree on a file, and tells what they found. */
  static Verdict compare(byte[] bytes) {
    String text = new String(bytes, ISO_8859_1);
    Document document = Document.of(bytes);
    List<String> errors =
        document.report().problems().stream()
            .filter(problem -> problem.severity() == Severity.ERROR)
            .map(Problem::code)
            .toList();
    boolean hasChecksum = document.layout().checksum() != null;
    WholeFile file = WholeFile.parse(text);
    if (file == null) {
      assertThat(hasChecksum && BEYOND_THE_GRAMMAR.containsAll(errors)).as(text).isFalse();
      return Verdict.REJECTED;
    }
    boolean correct = file.hasTheRightFields() && file.keepsTheLimits();
    assertThat(document.report().restorable() && hasChecksum).as(text).isEqualTo(correct);
    // Where the fields are wrong, the model may take a comma at the end of a line for a stray one.
    if (file.hasTheRightFields()) {
      assertSameLayout(file, document, text);
      assertSameRecords(file, document, text);
    }
    return correct ? Verdict.CORRECT : Verdict.BREAKS_A_CONDITION;
  }

  private static void assertSameLayout(WholeFile file, Document document, String text) {
    int header = file.line(file.tree.header().start);
    int vertices = file.line(file.tree.VERTICES().getSymbol());
    int arcs = file.line(file.tree.ARCS().getSymbol());
    int checksum = file.line(file.tree.checksum().start);
    assertThat(document.layout().sections())
        .as(text)
        .isEqualTo(new Sections(header + 1, vertices, vertices + 1, arcs, arcs + 1, checksum));
    assertThat(document.layout().header().letters()).as(text).isEqualTo(file.letters());
    assertThat(document.layout().checksum().line()).as(text).isEqualTo(checksum);
  }

  private static void assertSameRecords(WholeFile file, Document document, String text) {
    for (RecordKind kind : RecordKind.values()) {
      List<WholeFile.Parsed> records = file.records(kind);
      assertThat(document.records().count(kind)).as(text).isEqualTo(records.size());
      for (int number = 0; number < records.size(); number++) {
        Entry entry = document.records().get(kind, number);
        List<String> values = entry.values().stream().map(FileGrammarTest::asBytes).toList();
        assertThat(
                new WholeFile.Parsed(
                    entry.span().start().line(), entry.span().end().line(), values))
            .as(text)
            .isEqualTo(records.get(number));
      }
    }
  }

  private static String asBytes(Value value) {
    return new String(Utf8.encode(value.source()), ISO_8859_1);
  }

  /** A saved graph, with some of the liberties that a correct file may take. */
  private static String soundFile(Random random) {
    String text = random.nextInt(3) == 0 ? KITE : Samples.text(Samples.graph(random));
    return switch (random.nextInt(10)) {
      case 0 -> COMMENTS.get(random.nextInt(COMMENTS.size())) + text;
      case 1 -> text + "Notes, \"unclosed\n\n" + KITE;
      case 2 -> text.replace("\n", "\r\n");
      case 3 -> text.replace("\n", "\r");
      case 4 -> "\uFEFF" + text.stripTrailing();
      case 5 -> text.replace("* Arcs\n", "* Arcs  \n").replace("* Checksum ", "*Checksum\t+");
      default -> text;
    };
  }
}
