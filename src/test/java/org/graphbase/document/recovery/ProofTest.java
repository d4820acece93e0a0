package org.graphbase.document.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.Samples.KITE;

import java.util.List;
import org.graphbase.Samples;
import org.graphbase.document.Document;
import org.graphbase.document.edit.ChecksumEdits;
import org.graphbase.document.repair.Fixes;
import org.graphbase.document.repair.Repair;
import org.graphbase.generate.Generators;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.text.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which matches of the checksum count as proof, and which are only candidates. */
class ProofTest {
  /** A directed graph, in which nothing but the checksum speaks for a tip or a length. */
  private static final String ARROWS =
      sealed(
          """
          * GraphBase graph (util_types ZZZZZZZZZZZZZZ,14V,4A)
          "arrows",13,4
          * Vertices
          "a",A1
          "b",0
          "c",A3
          """
              + "defghijklm".replaceAll("[a-z]", "\"$0\",0\n")
              + """
              "",0
              * Arcs
              V2,0,7
              V12,A0,35
              V9,0,-4
              V1,A2,0
              """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          V2,0,7    | V22,0,7   | true
          V9,0      | V99,0     | true
          V12,A0    | V122,A0   | false
          V2,0,7    | V3,0,7    | false
          V2,0,7    | V2,0,x    | true
          A2,0      | A2,x      | true
          A0,35     | A0,3x     | false
          A0,35     | A0,3x5    | true
          0,-4      | 0,x4      | false
          V12,A0    | 5V12,A0   | true
          V12,A0    | V125A0    | true
          "c",A3    | "c"",A3   | true
          "c",A3    | "c"7,A3   | true
          "c",A3    | "",A3     | false
          "c",A3    | "cc",A3   | false
          "c",A3    | "c",A2    | true
          """)
  void inADirectedGraph(String right, String wrong, boolean proved) {
    assertOutcome(ARROWS, right, wrong, proved);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          V2,A0,5,"ns" | V2,A0,5,"nns" | true
          V2,A0,5,"ns" | V2,A0,5x,"ns" | true
          V2,A0,5,"ns" | V2,A0,x,"ns"  | true
          A4,10,V2     | A4,100,V2     | false
          A4,10,V2     | A4,10,V22     | false
          A4,10,V2     | A4,10,V2x     | true
          """)
  void inAnUndirectedGraph(String right, String wrong, boolean proved) {
    assertOutcome(KITE, right, wrong, proved);
  }

  @Test
  void aFieldThatDiffersBetweenMatesIsNotProved() {
    assertOutcome(
        sealed(KITE.replace("V0,0,5,\"ns\"", "V0,0,5,\"sn\"")), "\"ns\"", "\"nns\"", false);
  }

  @Test
  void swappedLinesAndADoubledSpareRecordAreProved() {
    assertOutcome(ARROWS, "\"d\",0\n\"e\",0", "\"e\",0\n\"d\",0", true);
    assertOutcome(ARROWS, "\"\",0\n", "\"\",0\n\"\",0\n", true);
  }

  @Test
  void anOriginalWithWarningsOfItsOwnIsOnlyACandidate() {
    assertOutcome(sealed(KITE.replace("4,10", "4,12")), "V1,A3", "V1x,A3", false);
  }

  @Test
  void aMistypedChecksumPointsAtNoLine() {
    Document document =
        Document.of(ARROWS.replaceAll("\\d+\n$", (Document.of(ARROWS).checksum() + 2) + "\n"));
    assertThat(document.recovery().candidates()).isNotEmpty();
    assertThat(document.recovery().changedLines(document)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\"d\",0\n\"d\",0\n"})
  void aLostOrDoubledVertexWithoutArcsIsNotSealed(String replacement) {
    Document damaged =
        Document.of(ARROWS.replace("arrows", "edited").replace("\"d\",0\n", replacement));
    assertThat(Repair.of(damaged, change -> {})).isSameAs(damaged);
  }

  @Test
  void ofTwoLoosePiecesTheNearerSpellingComesFirstAndNoneMakesALoop() {
    Document damaged =
        Document.of(
            ARROWS
                .replace("arrows", "edited")
                .replace("\"a\",A1", "\"a\",A17")
                .replace("V1,A2", "V1,A28")
                .replace("\"c\",A3", "\"c\",A39"));

    assertThat(
            damaged.report().problems().stream()
                .limit(3)
                .map(problem -> Fixes.of(damaged, problem).get(0).action()))
        .containsExactly(
            "Change A17 to A1 (to m)", "Change A39 to A3 (to b)", "Change A28 to A2 (to j)");
    assertThat(Fixes.of(damaged, damaged.report().problems().get(2)))
        .noneMatch(fix -> fix.title().contains("to A3"));
  }

  @Test
  void aSearchThatWasCutShortIsNoProof() {
    // Two loose pieces fit either list, and A15 has the sum of A23: the second branch holds a
    // rival.
    String sound = Samples.text(Generators.generate("random_graph(22,38,1,1,1,0,0,1,200,917)"));
    Document rivalled =
        Document.of(sound.replace("\"9\",A15", "\"9\",A444").replace("\"20\",A23", "\"20\",A655"));
    for (int texts = 0; texts < 10; texts++) {
      assertThat(new OriginalSearch(rivalled, texts).run().original())
          .as("%d texts", texts)
          .isNull();
    }
  }

  @Test
  void aMessageOnMatesNeedsThreeQuartersOfTheArcsToAgree() {
    String square =
        sealed(
            KITE.replace("4,10", "4,8")
                .replace("A8,7", "A7,7")
                .replace("A9,0", "A5,0")
                .replaceAll("V.,A.,3,\"sw\"", "0,0,0,\"\""));
    String once = square.replace("V2,A0,5", "V2,A0,6");
    assertThat(Document.of(sealed(once)).report().problems())
        .extracting(Problem::code)
        .containsExactly("mate", "mate");
    assertThat(Document.of(sealed(once.replace("V1,0,2", "V1,0,1"))).report().problems()).isEmpty();
  }

  private static void assertOutcome(String sound, String right, String wrong, boolean proved) {
    assertThat(sound).contains(right);
    Document damaged = Document.of(sound.replace(right, wrong));
    Recovery recovery = damaged.recovery();
    if (proved) {
      assertThat(recovery.original().text()).hasToString(sound);
    } else {
      assertThat(recovery.original()).isNull();
      assertThat(recovery.candidates())
          .extracting(mend -> damaged.edited(mend.edits()).text().toString())
          .contains(sound);
    }
  }

  private static String sealed(String text) {
    Document document = Document.of(text);
    return document.edited(ChecksumEdits.after(document, List.of())).text().toString();
  }

  @Test
  void nothingIsProvedAboutARecordThatGoesOnInALineWithAStar() {
    GraphBuilder graph = GraphBuilder.withVertices(2);
    graph.setName(0, "a".repeat(77) + "*tail");
    graph.addEdge(0, 1, 1);
    String sound = Samples.text(graph.build());
    assertThat(sound).contains("\n*tail\",A0\n");
    Recovery recovery = Document.of(sound.replace("*tail\",A0", "*tale\",A777")).recovery();
    assertThat(recovery.original()).isNull();
    assertThat(recovery.candidates()).hasSize(1);
  }
}
