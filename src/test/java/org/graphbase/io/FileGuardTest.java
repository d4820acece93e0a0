package org.graphbase.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class FileGuardTest {
  private final FileGuard guard = new FileGuard();

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeFile() throws IOException {
    file = Files.writeString(folder.resolve("a.gb"), "old text");
  }

  @Test
  void replacesAFileThatIsAsItWasRead() throws IOException {
    guard.open(file);
    write(file);
    assertThat(file).hasContent("new");
  }

  @Test
  void aChangeToTheInputDoesNotStopAWriteElsewhere() throws IOException {
    guard.open(file);
    Files.writeString(file, "other");
    write(folder.resolve("b.gb"));
    assertThat(folder.resolve("b.gb")).hasContent("new");
  }

  @Test
  void refusesAChangedFileUnderAnyName() throws IOException {
    Path hard = Files.createLink(folder.resolve("hard.gb"), file);
    Path soft = Files.createSymbolicLink(folder.resolve("soft.gb"), file);
    guard.open(file);
    Files.writeString(file, "NEW TEXT");
    List.of(file, hard, soft).forEach(this::assertRefused);
    assertThat(file).hasContent("NEW TEXT");
  }

  @Test
  void refusesAFileThatAnEditorReplaced() throws IOException {
    guard.open(file);
    Path saved = Files.writeString(folder.resolve("saved"), "edited");
    Files.move(saved, file, StandardCopyOption.REPLACE_EXISTING);
    assertRefused(file);
    assertThat(file).hasContent("edited");
  }

  @Test
  void doesNotBringBackADeletedFile() throws IOException {
    guard.open(file);
    Files.delete(file);
    assertRefused(file);
    assertThat(folder).isEmptyDirectory();
  }

  /** A second store to a mapped page changes no time, just as a write within one tick does not. */
  @Test
  void noticesAChangeThatNoTimeShows() throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      MappedByteBuffer mapped = channel.map(FileChannel.MapMode.READ_WRITE, 0, 2);
      mapped.put((byte) 'O');
      guard.open(file);
      mapped.put((byte) 'L');
    }
    assertRefused(file);
    assertThat(file).hasContent("OLd text");
  }

  private void assertRefused(Path path) {
    assertThatThrownBy(() -> write(path)).hasMessageContaining("It changed after it was read");
  }

  private void write(Path path) throws IOException {
    guard.write(path, out -> out.write("new".getBytes(UTF_8)));
  }
}
