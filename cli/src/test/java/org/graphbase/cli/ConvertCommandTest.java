package org.graphbase.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphbase.GraphBase;
import org.graphbase.graph.Field;
import org.graphbase.io.Gzip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
  @TempDir Path folder;

  @Test
  void importsACleanFileAndReportsTheChanges() throws IOException {
    Path roads = Files.writeString(folder.resolve("roads.CSV"), "Zürich,Bern,1.5\nBern,Thun,3\n");
    Path out = folder.resolve("out.gb");
    Cli run = Cli.run("convert", roads, out);
    assertThat(run.status()).isZero();
    assertThat(run.err().lines())
        .hasSize(3)
        .endsWith(
            "Read an edge list: 3 vertices, 2 undirected edges, lengths from column 3. If they are arcs, give --directed.");
    assertThat(run.err()).contains("graphbase: warning: Rounded", "give --scale 10.");
    assertThat(Files.readString(out)).contains("7V,102A)\n\"roads\",3,4\n", "\"Zurich\",A0\n");
    assertThat(Cli.run("check", out).out()).isEmpty();
  }

  @Test
  void convertsBetweenOtherFormatsThroughPipes() {
    assertThat(piped("é,b\n", "--directed").out())
        .startsWith("digraph \"imported\" {\n  \"é\" [pos=")
        .endsWith("  \"é\" -> \"b\";\n}\n");
    assertThat(piped("from,to\na,b\n", "--no-header").out()).contains("\"from\" -- \"to\"");
    assertThat(piped("p,q\na,b\n", "--header").out()).doesNotContain("\"p\"");
  }

  @Test
  void aGuessNamesTheFlagThatOverridesIt() {
    assertThat(piped("a,b\nb,a\n", "--no-header").err())
        .contains("If they are two, give --parallel.");
  }

  @Test
  void leavesTheTargetAloneWhenTheInputIsAtFault() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.gv"), "graph {\n  a -- }");
    Path kept = Files.writeString(folder.resolve("kept.gb"), "kept");
    Cli run = Cli.run("convert", bad, kept);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("bad.gv: Line 2, column 8: expected a node");
    assertThat(kept).hasContent("kept");
  }

  @Test
  void refusesAWrongCall() {
    Path house = Cli.EXAMPLES.resolve("house.gb");
    assertWrong("so give --to", "convert", house, "-");
    assertWrong("svg is not a format", "convert", house, "-", "--to", "svg");
    assertWrong("both IN and OUT", "convert", house, house, "--to", "dot");
    assertWrong("not a .gb file", "convert", house, "-", "--to", "dot", "--directed");
    assertWrong("--encoding needs", "convert", "a.csv", "a.gb", "--encoding", "?");
    assertWrong("No such file", "convert", folder.resolve("a.csv"), folder.resolve("a.gb"));
  }

  @Test
  void everyCommandReadsEveryFormat() throws IOException {
    Path packed = folder.resolve("house.net.gz");
    assertThat(Cli.run("convert", Cli.EXAMPLES.resolve("house.gb"), packed).status()).isZero();
    byte[] content = Files.readAllBytes(packed);
    assertThat(Gzip.isPacked(content)).isTrue();
    assertThat(Cli.run("count", packed).out().strip()).isEqualTo("11");
    assertThat(Cli.runWithInput(content, "trees", "--summary", "-").out().strip()).isEqualTo("11");
    assertThat(Cli.runWithInput(content, "info", "-").err())
        .startsWith("Read Pajek: 5 vertices, 6 undirected edges");
  }

  @Test
  void aStreamFromNautyGetsACountForEachGraph() {
    Cli run = Cli.runWithInput("Bw\nC~\n:Bc\n?!\n".getBytes(UTF_8), "count", "-");
    assertThat(run.out().lines()).containsExactly("3", "16", "1");
    assertThat(run.err()).contains("Line 4");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aBrokenGraphBaseFileIsNoEdgeListUnderAnyName() throws IOException {
    byte[] headless =
        Files.readString(Cli.EXAMPLES.resolve("house.gb")).replaceFirst(".*", "").getBytes(UTF_8);
    assertThat(Cli.runWithInput(headless, "count", "-").err()).contains("was not restored");
  }

  @Test
  void aGraphBaseFileKeepsOpeningUnderAnotherFormatsName() throws IOException {
    Path file = Files.copy(Cli.EXAMPLES.resolve("house.gb"), folder.resolve("house.net"));
    assertThat(Cli.run("count", file).out().strip()).isEqualTo("11");
  }

  @Test
  void fieldsGoOutToATableOfVerticesAndComeBack() throws IOException {
    Path edges = folder.resolve("edges.csv");
    Path table = folder.resolve("vertices.csv");
    Path back = folder.resolve("back.gb");
    Cli.run(
        "convert",
        Cli.EXAMPLES.resolve("house.gb"),
        edges,
        "--vertices",
        table,
        "--fields",
        "y=height");
    assertThat(Files.readString(table)).startsWith("id,label,x,height\nroof,roof,2,5\n");
    assertThat(
            Cli.run("convert", edges, back, "--vertices", table, "--fields", "x,y=height").status())
        .isZero();
    assertThat(GraphBase.restore(back).integer(Field.Y, 0)).isEqualTo(5);
  }

  private static Cli piped(String csv, String option) {
    return Cli.runWithInput(
        csv.getBytes(UTF_8), "convert", "-", "-", "--from=csv", "--to=dot", option);
  }

  private static void assertWrong(String message, Object... arguments) {
    Cli run = Cli.run(arguments);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
