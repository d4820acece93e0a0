package org.graphbase.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.List;
import java.util.stream.Stream;
import org.graphbase.cli.console.Exit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes on real files. Holding a file's lock stops a writer just before its check. */
@EnabledOnOs(OS.LINUX)
class SafeWritingTest {
  private static final String REFUSAL = "It changed after it was read, so it is left as it is.";

  @TempDir Path folder;
  private Path file;
  private String house;

  @BeforeEach
  void copyExamples() throws IOException {
    file = Files.copy(Cli.EXAMPLES.resolve("house.gb"), folder.resolve("a.gb"));
    house = Files.readString(file);
    Files.writeString(folder.resolve("keep.ambit"), Rehearsal.PROGRAM);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fix a.gb",
        "resave a.gb",
        "resave a.gb -o ./a.gb",
        "resave - -o a.gb < a.gb",
        "ambit keep.ambit --data a.gb -o a.gb"
      })
  void textAppendedMeanwhileIsKept(String call) throws Exception {
    if (call.startsWith("fix")) {
      Files.writeString(file, house.replace("roof", "top"));
    } else if (call.startsWith("ambit")) {
      assertThat(Cli.run("ambit", folder.resolve("keep.ambit"), "-o", file).status()).isZero();
    }
    String before = Files.readString(file);
    Shell writer;
    try (FileChannel locked = lock(file)) {
      writer = Shell.start(folder, "graphbase " + call);
      awaitTemporaryFiles(writer);
      locked.write(UTF_8.encode("a note\n"), locked.size());
    }
    Cli run = writer.end();
    assertThat(run.status()).isEqualTo(Exit.BAD_CALL);
    assertThat(run.err()).contains(REFUSAL);
    assertThat(run.out()).isEmpty();
    assertThat(Files.readString(file)).isEqualTo(before + "a note\n");
    assertThat(folder.toFile().list()).containsOnly("a.gb", "keep.ambit");
  }

  @Test
  void theServerLeavesAChangedFileThatIsNotOpen() throws Exception {
    Files.writeString(
        folder.resolve("requests"),
        Rehearsal.frame("'id':1,'method':'initialize','params':{'capabilities':{}}")
            + Rehearsal.frame(
                "'id':2,'method':'workspace/executeCommand','params':{'command':'graphbase.addVertex',"
                    + "'arguments':['"
                    + file.toUri()
                    + "','door']}"));
    Shell server;
    try (FileChannel locked = lock(file)) {
      server =
          Shell.start(
              folder,
              """
              { cat requests; for try in $(seq 600); do grep -qs '"id":2' replies && break; sleep 0.1; done; } |
                graphbase lsp > replies""");
      awaitTemporaryFiles(server);
      locked.write(UTF_8.encode("a note\n"), locked.size());
    }
    server.end();
    assertThat(folder.resolve("replies")).content().contains(REFUSAL);
    assertThat(Files.readString(file)).isEqualTo(house + "a note\n");
  }

  @Test
  void aChangeThatKeepsTheSizeAndTheTimeIsNoticed() throws Exception {
    FileTime time = FileTime.fromMillis(1_000_000_000_000L);
    Files.setLastModifiedTime(file, time);
    Shell writer;
    try (FileChannel locked = lock(file)) {
      writer = Shell.start(folder, "graphbase resave a.gb");
      awaitTemporaryFiles(writer);
      locked.write(UTF_8.encode("ROOF"), house.indexOf("roof"));
      // This opens and closes the file, which ends the lock.
      Files.setLastModifiedTime(file, time);
    }
    assertThat(writer.end().err()).contains(REFUSAL);
    assertThat(Files.readString(file)).contains("ROOF");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.gb", "twin.gb"})
  void onlyOneOfTwoWritersInPlacePasses(String second) throws Exception {
    Files.writeString(file, house.replace("\n", "\r\n"));
    if (!second.equals("a.gb")) {
      Files.createLink(folder.resolve(second), file);
    }
    Shell one;
    Shell other;
    try (FileChannel unused = lock(file)) {
      one = Shell.start(folder, "graphbase resave a.gb");
      other = Shell.start(folder, "graphbase fix " + second);
      awaitTemporaryFiles(one, other);
    }
    assertThat(List.of(one.end().status(), other.end().status()))
        .containsExactlyInAnyOrder(Exit.OK, Exit.BAD_CALL);
    assertThat(Files.readString(folder.resolve(second))).isEqualTo(house);
  }

  @Test
  void twoWritersOnHardLinksLeaveOneWholeGraph() throws Exception {
    Path twin = Files.createLink(folder.resolve("twin.gb"), file);
    Shell one;
    Shell other;
    try (FileChannel locked = lock(file)) {
      one = Shell.start(folder, "graphbase generate 'board(90,90)' -o a.gb");
      other = Shell.start(folder, "graphbase generate 'complete(170)' -o twin.gb");
      awaitTemporaryFiles(one, other);
      assertThat(locked.size()).isEqualTo(house.length());
    }
    assertThat(List.of(one.end().status(), other.end().status())).containsOnly(Exit.OK);
    assertThat(Files.isSameFile(file, twin)).isTrue();
    assertThat(Files.readString(file))
        .isIn(
            Cli.run("generate", "board(90,90)").out(), Cli.run("generate", "complete(170)").out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "resave a.gb -o /dev/stdout >> log",
        "resave a.gb -o /dev/stderr 2>> log",
        "fix windows.gb -o /dev/fd/1 >> log",
        "resave a.gb -o /dev/fd/7 7>> log",
        "convert a.gb /proc/self/fd/7 --to gb 7>> log",
        "resave a.gb -o link >> log"
      })
  void aDescriptorIsAppendedTo(String call) throws Exception {
    Path log = Files.writeString(folder.resolve("log"), "earlier\n");
    Files.writeString(folder.resolve("windows.gb"), house.replace("\n", "\r\n"));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("/dev/stdout"));
    assertThat(Shell.run(folder, "graphbase " + call).status()).isZero();
    assertThat(Files.readString(log)).isEqualTo("earlier\n" + house);
  }

  @Test
  void standardOutputKeepsItsPlaceAmongOtherWriters() throws Exception {
    Shell.run(folder, "{ echo before; graphbase resave a.gb -o /dev/stdout; echo after; } > log");
    assertThat(Files.readString(folder.resolve("log"))).isEqualTo("before\n" + house + "after\n");
  }

  @Test
  void aDescriptorThatIsOpenForReadingIsNotWritten() throws Exception {
    Cli run = Shell.run(folder, "graphbase generate 'board(2)' -o /dev/fd/7 7< a.gb");
    assertThat(run.err()).contains("Cannot write /dev/fd/7: It is not open for writing");
    assertThat(Files.readString(file)).isEqualTo(house);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fix @/a.gb",
        "resave @/a.gb",
        "generate board(2) -o @/a.gb",
        "convert ../examples/house.gb @/a.gb --to dot",
        "ambit @/keep.ambit -o @/a.gb"
      })
  void extendedAttributesSurvive(String call) throws IOException {
    Files.writeString(file, house.replace("\n", "\r\n"));
    var attributes = Files.getFileAttributeView(file, UserDefinedFileAttributeView.class);
    assumeTrue(Files.getFileStore(file).supportsFileAttributeView("user"));
    attributes.write("origin", UTF_8.encode("survey"));
    Object[] arguments =
        Stream.of(call.split(" ", -1)).map(word -> word.replace("@", folder.toString())).toArray();
    assertThat(Cli.run(arguments).status()).isZero();
    assertThat(Files.readString(file)).doesNotContain("\r");
    ByteBuffer value = ByteBuffer.allocate(64);
    attributes.read("origin", value);
    assertThat(UTF_8.decode(value.flip()).toString()).isEqualTo("survey");
  }

  @Test
  void anAccessControlListSurvives() throws Exception {
    Cli before = Shell.run(folder, "setfacl -m u:4321:rw,g::- a.gb && getfacl -n a.gb");
    assumeTrue(before.status() == 0, before.err());
    assertThat(Shell.run(folder, "graphbase resave a.gb && getfacl -n a.gb")).isEqualTo(before);
  }

  private static FileChannel lock(Path path) throws IOException {
    FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE);
    var unused = channel.lock();
    return channel;
  }

  /** A writer makes its temporary file after it has read its input. */
  private void awaitTemporaryFiles(Shell... writers) throws Exception {
    while (true) {
      try (Stream<Path> files = Files.list(folder)) {
        if (files.filter(path -> path.toString().endsWith(".tmp")).count() == writers.length) {
          return;
        }
      }
      assertThat(writers).allMatch(Shell::isRunning);
      Thread.sleep(10);
    }
  }
}
