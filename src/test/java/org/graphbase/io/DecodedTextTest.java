package org.graphbase.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecodedTextTest {
  private static final String TEXT = "town Šibenik";
  private static final Charset CYRILLIC = Charset.forName("windows-1251");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsAMarkWhateverIsStated(String charset) {
    byte[] file = ("\uFEFF" + TEXT).getBytes(Charset.forName(charset));
    assertThat(DecodedText.of(file, CYRILLIC)).isEqualTo(new DecodedText(TEXT, -1, false));
  }

  @Test
  void followsWhatIsStated() {
    assertThat(DecodedText.of("Омск".getBytes(CYRILLIC), CYRILLIC).text()).isEqualTo("Омск");
  }

  @Test
  void guessesWindows1252AndTellsWhere() {
    assertThat(DecodedText.of(TEXT.getBytes(Charset.forName("windows-1252"))))
        .isEqualTo(new DecodedText(TEXT, TEXT.indexOf('Š'), true));
  }

  @Test
  void keepsUtf8BesideACodePageAndUndefinedBytesApart() {
    byte[] file = "\303\251 \351 \201 \215".getBytes(ISO_8859_1);
    assertThat(DecodedText.of(file).text()).isEqualTo("é é \201 \215");
  }

  @Test
  void agreesWithTheNamesOfAGraphSoThatAProgramFindsItsData() {
    byte[] name = TEXT.getBytes(Charset.forName("windows-1252"));
    GraphBuilder graph = GraphBuilder.withVertices(1);
    graph.setBytes(Field.NAME, 0, name, 0, name.length);
    assertThat(graph.build().name(0)).isEqualTo(TEXT);
  }

  @Test
  void makesNoGuessAgainstWhatIsStated() {
    DecodedText decoded = DecodedText.of(TEXT.getBytes(UTF_8), US_ASCII);
    assertThat(decoded.firstMisfit()).isEqualTo(TEXT.indexOf('Š'));
    assertThat(decoded.guessed()).isFalse();
  }

  @Test
  void takesAWrittenReplacementCharacterForText() {
    assertThat(DecodedText.of("a\uFFFD".getBytes(UTF_8)).firstMisfit()).isEqualTo(-1);
  }
}
