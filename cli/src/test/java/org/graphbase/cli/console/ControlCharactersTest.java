package org.graphbase.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class ControlCharactersTest {
  @Test
  void theFilterDoesNotDependOnWhereWritesEnd() throws IOException {
    byte[] data = "é\t😀\u009b\r\nx\ry\u202e\n".getBytes(UTF_8);
    for (int cut = 0; cut <= data.length; cut++) {
      ByteArrayOutputStream screen = new ByteArrayOutputStream();
      OutputStream filter = ControlCharacters.filter(screen);
      filter.write(data, 0, cut);
      filter.write(data, cut, data.length - cut);
      assertThat(screen.toString(UTF_8)).isEqualTo("é\t😀<U+009B>\nx<U+000D>y<U+202E>\n");
    }
  }

  @Test
  void aByteThatIsNotUtf8DoesNotPass() throws IOException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    ControlCharacters.filter(screen).write(new byte[] {(byte) 0x9B, '2', 'J'});
    assertThat(screen.toByteArray()).isEqualTo("\uFFFD2J".getBytes(UTF_8));
  }
}
