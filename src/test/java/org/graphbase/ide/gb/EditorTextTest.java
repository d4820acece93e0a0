package org.graphbase.ide.gb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.Samples.KITE;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import org.graphbase.document.Document;
import org.graphbase.ide.disk.CodePage;
import org.graphbase.ide.disk.SavedForm;
import org.graphbase.io.Encoding;
import org.graphbase.text.Position;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorTextTest {
  @ParameterizedTest
  @CsvSource({
    "ISO-8859-1, Zürich",
    "windows-1252, 5 € é",
    "ISO-8859-2, Łódź",
    "KOI8-R, север",
    "ISO-8859-1, Ã©tÃ©",
    "windows-1251, Сёла Рі",
    "EUC-JP, 北の町"
  })
  void theStoredTextFollowsAnyEdits(Charset charset, String name) {
    SavedForm form = new SavedForm(Encoding.PLAIN, -1, new CodePage(charset), false);
    EditorText text = EditorText.of(form, Document.of(KITE.replace("north", name)));
    Random random = new Random(5);
    List<String> pieces =
        List.of("", "\n", "\r\n", "a\nb", name, name.substring(1) + "\n", name.substring(0, 1));
    for (int round = 0; round < 500; round++) {
      int line = random.nextInt(text.shown().text().lineCount() + 2);
      Position start = new Position(line, random.nextInt(9));
      Position end = new Position(line + random.nextInt(2), random.nextInt(9));
      text =
          text.changed(
              start.compareTo(end) < 0 ? new Span(start, end) : new Span(end, start),
              pieces.get(random.nextInt(pieces.size())));
      assertThat(Utf8.encode(text.document().text().toString()))
          .isEqualTo(text.shown().text().toString().getBytes(charset));
    }
  }
}
