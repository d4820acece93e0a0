package org.graphbase.document.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.Samples.KITE;

import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.index.Entry;
import org.graphbase.graph.RecordKind;
import org.graphbase.text.Edit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChecksumEditsTest {
  private static final String SEAL = "* Checksum 312635403\n";

  @Test
  void onlyTheRightNumberHolds() {
    assertThat(Document.of(KITE).isSealed()).isTrue();
    for (String line : List.of("* Checksum 312635404\n", "* Checksum -1\n", "")) {
      assertThat(Document.of(KITE.replace(SEAL, line)).isSealed()).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({"0, true", "312635403, true", "-1, false"})
  void anEditReachesTheTextAndMendsAnyChecksumButANegativeOne(long stated, boolean mended) {
    Document document = Document.of(KITE.replace("312635403", Long.toString(stated)));
    Entry north = document.records().get(RecordKind.VERTEX, 0);
    Edit rename = new Edit(north.values().get(0).span(), "\"up\"");
    Document after = document.edited(ChecksumEdits.after(document, List.of(rename)));
    assertThat(after.records().name(0)).isEqualTo("up");
    assertThat(after.layout().checksum().stated()).isEqualTo(mended ? after.checksum() : stated);
  }

  @ParameterizedTest
  @ValueSource(strings = {"* Checks\n", "* checksum\n", "*CHECKSUM x\n"})
  void aMisspeltLineIsReplaced(String line) {
    assertThat(sealed(KITE.replace(SEAL, line))).isEqualTo(KITE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "* Checksum is in my notes\n"})
  void aMissingLineIsAddedAndWordsInItsPlaceAreKept(String line) {
    assertThat(sealed(KITE.replace(SEAL, line))).isEqualTo(KITE + line);
  }

  private static String sealed(String text) {
    Document document = Document.of(text);
    Edit edit = ChecksumEdits.writing(document, document.checksum());
    return document.edited(List.of(edit)).text().toString();
  }
}
