package org.graphbase.document.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.graphbase.Samples.example;

import java.util.List;
import org.graphbase.Samples;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.Fix;
import org.graphbase.generate.Generators;
import org.graphbase.graph.UtilTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The letters of util_types come back wherever the evidence tells, and are a guess elsewhere. */
class LettersTest {
  private static final String HOUSE = example("house.gb");
  private static final String BOARD = Samples.text(Generators.generate("board(3,3)"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ZZZXIZZZZZZZZZ",
        "ZZZI?ZZZZZZZZZ",
        "ZZZ IZZZZZZZZZ",
        "ZZZzIZZZZZZZZZ",
        "ZZZXXZZZZZZZZX",
        "ZZZIXIZZZZZZZZZ",
        "zzzii",
        "ZZZSIZZZZZZZZZ",
        "ZZZ😀IZZZZZZZZZ"
      })
  void fixRestoresTheOnlyReading(String letters) {
    assertThat(Repair.of(house(letters), change -> {}).text()).hasToString(HOUSE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ZZZIZZZZZZZZZ",
        "ZIIZZZZZZZZZ",
        "ZZZZIZZZZZZZZZ",
        "ZZZIIIZZZZZZZZ",
        "ZZZIIZZZZZZZZZZ",
        ""
      })
  void severalReadingsAreAllGuesses(String letters) {
    Document damaged = house(letters);
    assertThat(Repair.of(damaged, change -> {})).isSameAs(damaged);
    assertThat(fixes(damaged))
        .allMatch(fix -> fix.title().endsWith(", as a guess"))
        .extracting(Fix::action)
        .startsWith("Write ZZZIIZZZZZZZZZ, which has x, y");
  }

  @Test
  void damagedRecordsCannotShowThatASlotWasUnused() {
    Document damaged = Document.of(HOUSE.replace("ZZZ,", "ZZX,").replace("V4,A5,3", "V44,A5,3"));
    assertThat(Repair.of(damaged, change -> {})).isSameAs(damaged);
    assertThat(fixes(damaged).get(0).title()).startsWith("Write ZZZIIZZZZZZZZZ").endsWith("guess");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ZZZIZZZZZZZZZ", "ZZZZIZZZZZZZZZ", "IZZIIZZZZZZZZZ", "QWERTY"})
  void theEarlierLettersComeFirst(String letters) {
    Fix first = fixes(house(letters).remembering(new UtilTypes("ZZZIIZZZZZZZZZ"))).get(0);
    assertThat(first.title()).isEqualTo("Write ZZZIIZZZZZZZZZ as before, which has x, y");
    assertThat(first.safe()).isTrue();
  }

  @Test
  void earlierLettersThatTheRecordsDoNotFitAreIgnored() {
    Document damaged = house("ZZZXIZZZZZZZZZ").remembering(new UtilTypes("SZZZZZZZZZZZZZ"));
    assertThat(Repair.of(damaged, change -> {}).text()).hasToString(HOUSE);
  }

  @Test
  void lettersRetypedInLowerCaseAreNotOverruledUnasked() {
    assertThat(fixes(house("iizzzzzzzzzzzz").remembering(new UtilTypes("ZZZIIZZZZZZZZZ"))))
        .hasSize(2)
        .noneMatch(Fix::safe);
  }

  @Test
  void theFixThatDeletesValuesStandsBehindTheOneThatKeepsThem() {
    assertThat(fixes(house("ZZZZIZZZZZZZZZ").remembering(new UtilTypes("ZZZIIZZZZZZZZZ"))))
        .extracting(Fix::title, Fix::safe)
        .containsExactly(
            tuple("Write ZZZIIZZZZZZZZZ as before, which has x, y", true),
            tuple("Remove the field x from every vertex record", false));
  }

  @Test
  void theGeneratorsLettersComeFirstButAreNotTakenUnasked() {
    for (String damaged :
        List.of(BOARD.replace("ZZZIII", "ZZIII"), BOARD.substring(BOARD.indexOf('\n') + 1))) {
      Document document = Document.of(damaged);
      Fix first = fixes(document).get(0);
      assertThat(first.title()).endsWith("ZZZIIIZZZZZZZZ as the generator does, which has x, y, z");
      assertThat(document.edited(first.edits().get()).text()).hasToString(BOARD);
      assertThat(Repair.of(document, change -> {})).isSameAs(document);
    }
  }

  @Test
  void aLostHeaderComesBackIfNoFieldCouldLieElsewhere() {
    String plain = Samples.text(Generators.generate("random_graph(4,3)"));
    assertThat(
            Repair.of(Document.of(plain.substring(plain.indexOf('\n') + 1)), change -> {}).text())
        .hasToString(plain);
    assertThat(fixes(Document.of(HOUSE.substring(HOUSE.indexOf('\n') + 1))))
        .hasSize(15)
        .allMatch(fix -> fix.title().endsWith(", as a guess"));
  }

  @Test
  void aWrongLetterOfASectionWithoutRecordsIsAGuess() {
    String bare =
        Samples.text(Generators.generate("random_graph(3,0)"))
            .replace("util_types ZZZZZZZ", "util_types ZZZZZZX");
    assertThat(fixes(Document.of(bare)))
        .singleElement()
        .matches(fix -> fix.title().endsWith(", as a guess"));
  }

  private static Document house(String letters) {
    return Document.of(HOUSE.replace("ZZZIIZZZZZZZZZ", letters));
  }

  private static List<Fix> fixes(Document document) {
    return Fixes.of(document, document.report().problems().get(0));
  }
}
