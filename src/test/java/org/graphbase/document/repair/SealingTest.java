package org.graphbase.document.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphbase.Samples.example;

import java.util.List;
import org.graphbase.Samples;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.Fix;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.ide.structure.Resaving;
import org.graphbase.ide.structure.Restructuring;
import org.graphbase.support.Progress;
import org.graphbase.text.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Particular accidents over which no checksum may be written. */
class SealingTest {
  private static final String HOUSE = example("house.gb");
  private static final String WATER = example("water-cycle.gb");

  /** The second line of its first name begins with a blank. */
  private static final String WRAPPED = fixed(HOUSE.replace("roof", "St. Louis,\\\n MO"));

  @ParameterizedTest
  @ValueSource(strings = {"V5,A5,3", "1,A5,3", "V,A5,3"})
  void aTipOutsideTheVerticesIsUndoneAndNeverResaved(String slip) {
    String damaged = HOUSE.replace("V4,A5,3", slip);
    assertThat(fixed(damaged)).isEqualTo(HOUSE);
    assertThatThrownBy(() -> Resaving.of(Document.of(damaged), Progress.NONE))
        .hasMessageContaining("evidence");
  }

  @Test
  void noFixProposesASpareRecordAsATip() {
    Document damaged = Document.of(WATER.replace("water", "the").replace("V2,A1", "V77,A1"));
    assertThat(Fixes.of(damaged, damaged.report().problems().get(0)))
        .extracting(Fix::title)
        .containsExactly("Change V77 to V4 (ground), as a guess");
  }

  @Test
  void aPasteLeavesStringsAsTheyWereEvenAfterAnotherEdit() {
    String edited = WRAPPED.replace("left foot", "heel");
    for (String sound : List.of(WRAPPED, edited)) {
      for (String pasted :
          List.of(
              sound.replace("\n", "\n\n").stripTrailing() + "\n",
              sound.replaceAll("(?m)^", "  "))) {
        assertThat(fixed(pasted)).isEqualTo(fixed(sound));
      }
    }
  }

  @Test
  void aPartialIndentThatNothingExplainsIsAGuess() {
    String pasted = WRAPPED.replace("left foot", "heel").replace("\"St.", " \"St.");
    assertThat(fixed(pasted)).isEqualTo(pasted);
    Document document = Document.of(pasted);
    assertThat(Fixes.of(document, document.report().problems().get(0)))
        .extracting(Fix::title)
        .containsExactly("Remove the indent, as a guess");
  }

  @Test
  void countsAreNotSetOverAnAddedLineOrACutIntoTheLastVertex() {
    String added =
        WATER.replace("V1,0,1,\"evaporates\"\n", "V1,0,1,\"evaporates\"\n1,0,1,\"evaporates\"\n");
    String sink =
        fixed(
            WATER
                .replace("\"ground\",A6", "\"ground\",0")
                .replace("5,8", "5,6")
                .replace("V3,0,1,\"seeps\"\nV1,A5,1,\"evaporates\"", "0,0,0,\"\"\n0,0,0,\"\""));
    assertThat(Document.of(sink).report().problems()).isEmpty();
    for (String damaged : List.of(added, sink.replace("und\",0\n\"", ""))) {
      assertThat(fixed(damaged)).isEqualTo(damaged);
      Document document = Document.of(damaged);
      assertThat(Fixes.of(document, document.report().problems().get(0))).noneMatch(Fix::safe);
    }
  }

  @Test
  void anEdgeDeletedByHandNeedsOnlyTheCounts() {
    String smaller =
        HOUSE
            .replace("5,12", "5,10")
            .replace("A10,", "A7,")
            .replace("A11,", "A9,")
            .replace("V4,A7,4\nV3,A9,4\n", "");
    assertThat(Document.of(fixed(smaller)).report().problems()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 12})
  void aDoubledHeadingIsDeleted(int line) {
    String heading = HOUSE.lines().toList().get(line) + "\n";
    Document damaged = Document.of(HOUSE.replace(heading, heading + heading));
    Problem problem = damaged.report().problems().get(0);
    assertThat(problem.message()).startsWith("This line is one too many");
    assertThat(Fixes.of(damaged, problem).get(0).title()).isEqualTo("Delete the doubled line");
    assertThat(fixed(damaged.text().toString())).isEqualTo(HOUSE);
  }

  @Test
  void aDigraphWhoseIdHasNoRoomForTheMarkKeepsItsLastTellingArc() {
    GraphBuilder graph = GraphBuilder.withVertices(2);
    graph.setId("x".repeat(150));
    graph.addArc(0, 1, 1);
    Restructuring change = new Restructuring(Document.of(Samples.text(graph.build())));
    assertThatThrownBy(() -> change.deleteArc(0)).hasMessageContaining("Shorten the id");
  }

  private static String fixed(String text) {
    return Repair.of(Document.of(text), change -> {}).text().toString();
  }
}
