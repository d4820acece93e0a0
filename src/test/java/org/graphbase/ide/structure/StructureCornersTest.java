package org.graphbase.ide.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphbase.Samples.KITE;

import java.util.List;
import java.util.function.Function;
import org.graphbase.document.Document;
import org.graphbase.document.index.Entry;
import org.graphbase.format.Format;
import org.graphbase.graph.Field;
import org.graphbase.graph.RecordKind;
import org.graphbase.support.GraphBaseException;
import org.graphbase.text.Edit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Structural edits on files that no builder would lay out. */
class StructureCornersTest {
  /** No spare vertex; the fields u and b point to arcs; A4 and A5 are in no list. */
  private static final String POINTING =
      """
      * GraphBase graph (util_types AZZZZZIAZZZZZZ,3V,6A)
      "pointing",3,4
      * Vertices
      "a",A0,A2
      "b",A2,A0
      "c",A3,A1
      * Arcs
      V1,0,5,1,A3
      V0,0,5,2,0
      V2,A1,9,3,A1
      V1,0,9,4,A0
      0,0,0,0,0
      0,0,0,0,0
      * Checksum -1
      """;

  @Test
  void aFieldThatPointedToADeletedArcBecomesNull() {
    assertThat(after(POINTING, change -> change.deleteEdge(1, 2)))
        .isEqualTo(
            """
            * GraphBase graph (util_types AZZZZZIAZZZZZZ,3V,6A)
            "pointing",3,2
            * Vertices
            "a",A0,0
            "b",A1,A0
            "c",0,A1
            * Arcs
            V1,0,5,1,0
            V0,0,5,2,0
            0,0,0,0,0
            0,0,0,0,0
            0,0,0,0,0
            0,0,0,0,0
            * Checksum -1
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nothing uses the last pair | "c",A3,A1 | "c",A3,A1 | 4
          a field points to its first | "c",A3,A1 | "c",A3,A4 | 6
          a field points to its second | "c",A3,A1 | "c",A3,A5 | 6
          it holds an integer | '0,0,0,0,0\n*' | '0,0,0,7,0\n*' | 6
          it holds a pointer | '0,0,0,0,0\n*' | '0,0,0,0,A0\n*' | 6
          """)
  void aNewEdgeTakesOnlyRecordsThatNothingUses(String what, String old, String changed, int arc) {
    String text = after(POINTING.replace(old, changed), change -> change.addEdge(0, 2, 1));
    assertThat(Document.of(text).restore().graph().firstArc(0)).as(what).isEqualTo(arc);
  }

  @Test
  void aRecordThatHoldsOnlyAStringIsNotFree() {
    Document kite = Document.of(KITE);
    String cut = kite.edited(new Restructuring(kite).deleteEdge(2, 0)).text().toString();
    String noted = cut.replace("0,0,0,\"\"\nV3", "0,0,0,\"note\"\nV3");
    assertThat(after(noted, change -> change.addEdge(1, 3, 1))).contains("\"note\"", ",12A)");
  }

  @Test
  void addsAVertexWhereThereIsNoSpareRecord() {
    assertThat(after(POINTING, change -> change.addVertex("d")))
        .contains(",4V,6A)\n\"pointing\",4,4\n", "\"c\",A3,A1\n\"d\",0,0\n* Arcs\n");
  }

  @ParameterizedTest
  @ValueSource(longs = {4, 6, 1L << 32})
  void refusesToDeleteAnArcThatNoListHolds(long arc) {
    assertThatThrownBy(() -> after(POINTING, change -> change.deleteArc(arc)))
        .hasMessage("A" + arc + " is in no vertex's list.");
  }

  @Test
  void refusesASpareVertexThatSharesAList() {
    assertThatThrownBy(() -> new Restructuring(Document.of(KITE.replace("\"\",0,", "\"\",A9,"))))
        .hasMessageContaining("spare vertex");
  }

  @Test
  void namesTheArcThatADirectedGraphLacks() {
    String directed = POINTING.replace("\"c\",A3", "\"c\",0");
    assertThatThrownBy(() -> after(directed, change -> change.deleteEdge(2, 1)))
        .hasMessage("There is no arc from V2 (\"c\") to V1 (\"b\").");
  }

  @ParameterizedTest
  @CsvSource({"d, d", "\"d\", d", "\"\", ''"})
  void quotesAroundANameAreNotPartOfIt(String given, String name) {
    assertThat(Renaming.quoted(given)).isEqualTo('"' + name + '"');
  }

  @Test
  void refusesANameThatNoFileCanHold() {
    String longest = "n".repeat(Format.MAX_STRING);
    assertThat(Renaming.quoted(longest)).contains(longest);
    for (String name : List.of(longest + "n", "\"", "\"d", "d\"")) {
      assertThatThrownBy(() -> Renaming.quoted(name)).isInstanceOf(GraphBaseException.class);
    }
  }

  @Test
  void renamingLeavesTheRestOfAGarbledRecordAlone() {
    Document garbled = Document.of(KITE.replace("\"east\",A6,-3,0", "\"east\",A6 -3,,?"));
    Entry east = garbled.records().get(RecordKind.VERTEX, 1);
    assertThat(east.garbled()).isTrue();
    assertThat(garbled.edited(Renaming.of(garbled, east, "right")).text().toString())
        .contains("\n\"right\",A6 -3,,?\n");
  }

  @Test
  void recordsThatDoNotChangeKeepTheirSpelling() {
    String padded = KITE.replace("V1,0,2,", "V01,0,002,");
    assertThat(after(padded, change -> change.deleteEdge(2, 3))).contains("V01,0,002,");
  }

  @Test
  void deletingAnEdgeOfNoLengthEmptiesItsStrings() {
    assertThat(after(KITE.replace(",3,\"sw", ",0,\"sw"), change -> change.deleteEdge(2, 3)))
        .doesNotContain("\"sw\"");
  }

  @Test
  void deletesTheLastVertexRecord() {
    assertThat(after(POINTING, change -> change.deleteVertex(2)))
        .contains(",2V,6A)\n\"pointing\",2,2\n", "\"b\",A1,A0\n* Arcs\n");
  }

  @Test
  void setsALengthOnBothArcs() {
    assertThat(after(KITE, change -> change.setLength(3, -40)))
        .contains("V2,A0,-40,\"ns\"\nV0,0,-40,\"ns\"\nV3,A2,2,");
  }

  @Test
  void positionsAddTheirFieldsBetweenTheOthers() {
    String text = KITE.replace("IZVZZZ", "IZZZZV");
    long[] xs = {0, 100, 200, 300};
    Document placed = Document.of(after(text, change -> change.setPositions(xs, new long[4])));
    assertThat(placed.text().toString())
        .contains("util_types IZZIIV", "\"south\",A8,7,200,0,V0\n", "\n\"\",0,0,0,0,0\n");
    assertThat(placed.isSealed()).isTrue();
    assertThat(placed.restore().graph().integer(Field.X, 3)).isEqualTo(300);
  }

  @Test
  void positionsLeaveAFieldOfAnotherTypeAlone() {
    String text = KITE.replace("IZVZZZ", "IZZZVZ");
    assertThatThrownBy(() -> after(text, change -> change.setPositions(new long[4], new long[4])))
        .hasMessageContaining("y is in use, with the type V");
    assertThatThrownBy(() -> after(KITE, change -> change.setPositions(new long[3], new long[3])))
        .hasMessageContaining("each of the 4 vertices");
  }

  private static String after(String text, Function<Restructuring, List<Edit>> change) {
    Document document = Document.of(text);
    return document.edited(change.apply(new Restructuring(document))).text().toString();
  }
}
