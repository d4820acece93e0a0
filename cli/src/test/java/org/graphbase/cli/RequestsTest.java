package org.graphbase.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.graphbase.GraphBase;
import org.graphbase.GraphText;
import org.graphbase.graph.GraphBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One request means the same in every command. */
class RequestsTest {
  private static final Path HOUSE = Cli.EXAMPLES.resolve("house.gb");

  @TempDir Path folder;

  private Cli run(String call, Object... more) {
    return Cli.run(
        Stream.concat(
                Arrays.stream(call.split(" ")).map(word -> word.equals("HOUSE") ? HOUSE : word),
                Arrays.stream(more))
            .toArray());
  }

  private Path generated(String call, String name) {
    assertThat(Cli.run("generate", call, "-o", folder.resolve(name)).status()).isZero();
    return folder.resolve(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "generate petersen()",
        "resave HOUSE",
        "trees HOUSE --minimum",
        "ambit ../examples/reverse-arcs.ambit --data HOUSE"
      })
  void theNameOfAnOutputTellsItsFormat(String call) throws IOException {
    Path packed = folder.resolve("out.gb.gz");
    run(call, "-o", folder.resolve("out.graphml"));
    run(call, "-o", folder.resolve("out.txt"));
    run(call, "-o", packed);
    assertThat(folder.resolve("out.graphml")).content().contains("<graphml");
    assertThat(new GZIPInputStream(new ByteArrayInputStream(Files.readAllBytes(packed))))
        .hasBinaryContent(Files.readAllBytes(folder.resolve("out.txt")));
    assertThat(Cli.run("check", packed)).isEqualTo(new Cli(0, "", ""));

    Cli picture = run(call, "-o", folder.resolve("out.svg"));
    assertThat(picture.status()).isEqualTo(2);
    assertThat(picture.err()).contains("graphbase draw");
    assertThat(folder.resolve("out.svg")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fix", "recover"})
  void aPackedFileIsRepairedAndStaysPacked(String command) throws IOException {
    Path file = folder.resolve("house.gb.gz");
    GraphText.of(Files.readString(HOUSE).replace("V4,A5", "V44,A5")).write(file);
    assertThat(Cli.run("check", file).out()).contains(":22:1: error: V44");
    assertThat(Cli.run(command, file, "-o", folder.resolve("house.dot")).status()).isEqualTo(2);
    assertThat(Cli.run(command, file).status()).isZero();
    assertThat(Files.readAllBytes(file)).startsWith(0x1F, 0x8B);
    assertThat(GraphText.read(file)).isEqualTo(GraphText.read(HOUSE));
  }

  @Test
  void aProgramTakesDataInAnyFormat() {
    Path data = generated("cycle(3)", "cycle.graphml");
    Cli run = Cli.run("ambit", Cli.EXAMPLES.resolve("reverse-arcs.ambit"), "--data", data);
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("Read GraphML");
    assertThat(GraphText.of(run.out()).restore().m()).isEqualTo(3);
  }

  @Test
  void anIdThatSaysDirectedCountsInExportsAndOperations() throws IOException {
    GraphBuilder pair = GraphBuilder.withVertices(2);
    pair.setId("pair (directed)");
    pair.addEdge(0, 1, 1);
    Path file = folder.resolve("pair.gb");
    GraphBase.save(pair.build(), file);
    assertThat(Cli.run("convert", file, "-", "--to", "dot").out()).startsWith("digraph");
    String operand = "restore_graph(\"" + file.toString().replace('\\', '/') + "\")";
    assertThat(Cli.run("generate", "lines(" + operand + ")").out())
        .isEqualTo(Cli.run("generate", "lines(" + operand + ", directed=1)").out())
        .isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--seed 4294967297", "--seed 2147483648", "--root nowhere"})
  void drawAndTreesRefuseAlike(String option) {
    Cli drawn = run("draw HOUSE --tree random " + option);
    assertThat(drawn.status()).isEqualTo(2);
    assertThat(drawn).isEqualTo(run("trees HOUSE --random 1 " + option));
  }

  @Test
  void aTreeChosenInAGraphThatIsNotConnectedIsAForestAndSaysSo() {
    Path bishops = generated("board(4,4,0,0,2,0,0)", "bishops.gb");
    String remark = "not connected, so this is a forest, with a tree in each of its 2 components";
    Cli listed = Cli.run("trees", bishops, "--minimum");
    assertThat(listed.err()).contains(remark);
    assertThat(listed.out())
        .contains("# length: 14")
        .isEqualTo(Cli.run("trees", bishops, "--minimum", "--forest").out());
    assertThat(Cli.run("trees", bishops, "--random", 1).err()).contains(remark);
    for (String marking : List.of("minimum", "random", "shares")) {
      assertThat(Cli.run("draw", bishops, "--tree", marking).err()).contains(remark);
    }
  }

  @Test
  void noGraphOfAStreamIsPassedOverInSilence() throws IOException {
    String stream =
        Files.readString(HOUSE) + "A remark.\n" + Cli.run("generate", "petersen()").out();
    assertThat(Cli.runWithInput(stream.getBytes(UTF_8), "count", "-"))
        .isEqualTo(new Cli(0, "11\n2000\n", ""));
    assertThat(Cli.runWithInput(stream.getBytes(UTF_8), "info", "-").err())
        .contains("only the first of the file's 2 graphs");
    Cli damaged =
        Cli.runWithInput(
            (stream + Files.readString(HOUSE).replace("roof", "rof")).getBytes(UTF_8),
            "count",
            "-");
    assertThat(damaged.status()).isOne();
    assertThat(damaged.out()).isEqualTo("11\n2000\n");
    assertThat(damaged.err()).contains("In graph 3", "Line 26", "checksum");
  }
}
