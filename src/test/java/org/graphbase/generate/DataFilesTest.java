package org.graphbase.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.graphbase.graph.Graph;
import org.graphbase.support.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding and checking a data file. */
class DataFilesTest {
  private static final String MILES = SmallData.sealed("miles.dat", SmallData.MILES);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void readsAFileAsWindowsSavesIt(String encoding) throws IOException {
    Graph clean = from(MILES.getBytes(UTF_8));
    assertThat(from(("\uFEFF" + MILES.replace("\n", "\r\n")).getBytes(Charset.forName(encoding))))
        .isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1500        | 1501     | its checksum is
      (?s)Beta.*  | ''       | ends too soon
      1500\\n     | ''       | has 6 lines of data
      (?s).*      | <html>   | not a GraphBase data file
      """)
  void refusesAChangedFile(String pattern, String replacement, String message) {
    assertThatThrownBy(() -> from(MILES.replaceFirst(pattern, replacement).getBytes(UTF_8)))
        .hasMessageContaining("miles.dat")
        .hasMessageContaining(message);
  }

  @Test
  void namesTheLineThatIsNotOfTheFormat() {
    String wrong = SmallData.sealed("miles.dat", SmallData.MILES.replace("1500", "far"));
    assertThatThrownBy(() -> from(wrong.getBytes(UTF_8)))
        .hasMessageContaining("line 7: expected more distances");
  }

  @Test
  void saysWhereToGetAMissingFile() {
    assertThatThrownBy(() -> miles(folder))
        .isInstanceOfSatisfying(ExpressionException.class, e -> assertThat(e.lacksData()).isTrue())
        .hasMessageContaining("sgb.tar.gz");
  }

  @Test
  void readsTheArchiveAloneOrInAFolder() throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream tar = new GZIPOutputStream(zipped)) {
      entry(tar, "sgb/README", "Read me.");
      entry(tar, "sgb/miles.dat", MILES);
    }
    Path archive = Files.write(folder.resolve("sgb.tar.gz"), zipped.toByteArray());
    assertThat(miles(archive)).isEqualTo(miles(folder));
    assertThat(miles(archive).n()).isEqualTo(4);

    Files.write(archive, Arrays.copyOf(zipped.toByteArray(), zipped.size() / 2));
    assertThatThrownBy(() -> miles(archive)).hasMessageContaining("broken download");
  }

  private static void entry(OutputStream tar, String name, String content) throws IOException {
    String header =
        name + "\0".repeat(124 - name.length()) + Integer.toOctalString(content.length());
    tar.write(Arrays.copyOf(header.getBytes(UTF_8), 512));
    tar.write(Arrays.copyOf(content.getBytes(UTF_8), 512));
  }

  private Graph from(byte[] content) throws IOException {
    Files.write(folder.resolve("miles.dat"), content);
    return miles(folder);
  }

  private static Graph miles(Path place) {
    return Generators.generate("miles()", place, Progress.NONE);
  }
}
