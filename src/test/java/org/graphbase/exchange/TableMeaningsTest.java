package org.graphbase.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.internal.EdgeView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that differ in one detail from a table that means something else. A slash ends a line. */
class TableMeaningsTest {
  /** Each edge as "a-b:length" or each arc as "a>b:length", and then the vertices without any. */
  private static String meaning(String format, String table, ImportOptions options) {
    Graph graph =
        Conversions.read(
                GraphFormat.named(format),
                (table.replace('/', '\n') + "\n").getBytes(UTF_8),
                options)
            .graph();
    EdgeView view = EdgeView.of(graph);
    Stream<String> edges =
        graph.edges().stream()
            .map(
                edge ->
                    graph.name(edge.from())
                        + (graph.isDirected() ? ">" : "-")
                        + graph.name(edge.to())
                        + ":"
                        + edge.length());
    Stream<String> alone =
        IntStream.of(graph.vertices())
            .filter(vertex -> view.degree(vertex) == 0)
            .mapToObj(graph::name);
    return Stream.concat(edges, alone).collect(Collectors.joining(" "));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a comment names the columns | edges | # weight from to/5 1 2/6 2 3 | 1-2:5 2-3:6
      a comment in prose | edges | # edges from here to there/7 1 2 4/8 2 3 4 | 7-1:2 8-2:3
      a comment with a column too many | csv | # cost,from,x,to/1,2,5/2,3,6 | 1-2:5 2-3:6
      a header below a comment | csv | # to,from,weight/from,to,weight/a,b,2/c,d,3 | a-b:2 c-d:3
      row numbers before named ends | csv | ,weight,source,target/0,5,a,b/1,6,b,c | a-b:5 b-c:6
      row numbers without a header | edges | 1 a b/2 b c/3 c d | a-b:1 b-c:1 c-d:1
      row numbers and lengths without a header | edges | 1 a b 7/2 b c 8/3 c d 9 | a-b:7 b-c:8 c-d:9
      rising sources before lengths | edges | 1 a 5/2 b 6/3 c 7 | 1-a:5 2-b:6 3-c:7
      rising sources before dictionaries | edges | 1 a {'weight': 5}/2 b {}/3 c {} | 1-a:5 2-b:1 3-c:1
      x and y are ends | csv | x,y,weight/1,2,5/2,3,6 | 1-2:5 2-3:6
      a column of truth values for direction | csv | source,target,directed/a,b,true/b,c,1/c,d,false | c>d:1 d>c:1 a>b:1 b>c:1
      the better of two columns of lengths | csv | source,target,weight,length/a,b,2,7 | a-b:7
      the same, in the other order | csv | source,target,length,weight/a,b,7,2 | a-b:7
      a doubtful column of numbers | csv | source,target,kind,cost/a,b,x,7 | a-b:7
      a doubtful column of words | csv | source,target,label/a,b,road/b,c,4 | a-b:1 b-c:1
      a first row whose target recurs | csv | u,v/a,v/b,c | u-v:1 v-a:1 b-c:1
      a title above the header | csv | Roads/here,there,km/a,b,2/c,d,3 | a-b:2 c-d:3
      counts n, n and m | edges | 4 4 2/1 2 5/2 3 6 | 1-2:5 2-3:6 4
      three numbers that are no counts | edges | 4 3 2/1 2 5/2 3 6 | 4-3:2 1-2:5 3-2:6
      a vertex above the would-be count | edges | 4 2/1 9 5/9 3 6 | 4-2:1 1-9:5 9-3:6
      more vertices than the would-be count | edges | 2 2/a b 5/c d 6 | 2-2:1 a-b:5 c-d:6
      a count of vertices alone | edges | 4/1 2/2 3 | 1-2:1 2-3:1 4
      a symmetric table of three rows | csv | 4,2,3/2,5,7/3,7,6 | 0-0:4 0-1:2 0-2:3 1-1:5 1-2:7 2-2:6
      a table of three rows with an empty diagonal | csv | 0,2,3/4,0,5/0,0,0 | 0>1:2 0>2:3 1>0:4 1>2:5
      a table of three rows of 0 and 1 | csv | 1,1,0/0,0,1/1,0,0 | 0>0:1 0>1:1 1>2:1 2>0:1
      three rows that are none of those | csv | 1,2,3/2,4,5/6,7,8 | 1-2:3 2-4:5 6-7:8
      the symmetric table, named as a list | edges | 4 2 3/2 5 7/3 7 6 | 4-2:3 2-5:7 3-7:6
      inf is no edge | matrix | 0,inf,2/Inf,0,0/2,,0 | 0-2:2 1
      names down the side alone | matrix | a,0,2/b,2,0 | a-b:2
      names on two sides, without the corner | matrix | a b/a 0 2/b 2 0 | a-b:2
      names on two sides, with a corner | matrix | x,a,b/a,0,2/b,2,0 | a-b:2
      numbers on two sides | matrix | ,7,8/7,0,2/8,2,0 | 7-8:2
      a decimal comma | csv | a;b;1,5/b;c;2,250 | a-b:2 b-c:2
      """)
  void means(String what, String format, String table, String expected) {
    assertThat(meaning(format, table, ImportOptions.DEFAULT)).isEqualTo(expected);
  }

  @Test
  void aSymmetricMatrixHasItsLoopAsAnEdge() {
    assertThat(Conversions.read(GraphFormat.MATRIX, "3,2\n2,0\n").graph().m()).isEqualTo(4);
  }

  @Test
  void aFirstColumnNumbersTheRowsOnlyIfItRisesThroughThree() {
    Conversions.assertRefused(GraphFormat.EDGES, "2 a x\n1 b y\n3 c z\n", "Line 1");
    Conversions.assertRefused(GraphFormat.EDGES, "1 a x\n2 b y\n", "Line 1");
  }

  @Test
  void theUserMaySayThatThereIsNoHeader() {
    ImportOptions none = ImportOptions.DEFAULT.withHeader(false);
    assertThatThrownBy(() -> meaning("edges", "1 a b/2 b c/3 c d", none))
        .hasMessageContaining("follows two names");
    assertThat(meaning("edges", "# weight from to/5 1 2/6 2 3", none)).isEqualTo("5-1:2 6-2:3");
  }

  @Test
  void oppositeArcsBecomeOneEdgeOnlyOnRequestIfSomeHaveNoOpposite() {
    String dot = "digraph { a -> b; b -> a; b -> c }";
    assertThat(meaning("dot", dot, ImportOptions.DEFAULT)).isEqualTo("a>b:1 b>a:1 b>c:1");
    assertThat(meaning("dot", dot, ImportOptions.DEFAULT.withUndirected(true)))
        .isEqualTo("a-b:1 b-c:1");
  }

  @Test
  void anAttributeThatTheUserNamesIsKeptAndOneThatIsAbsentIsRefused() {
    String dot = "graph { a -- b [km=4, label=road] }";
    assertThat(meaning("dot", dot, ImportOptions.DEFAULT)).isEqualTo("a-b:1");
    assertThat(meaning("dot", dot, ImportOptions.DEFAULT.withLengthsFrom("km"))).isEqualTo("a-b:4");
    assertThatThrownBy(() -> meaning("dot", dot, ImportOptions.DEFAULT.withLengthsFrom("miles")))
        .hasMessageContaining("\"miles\"");
  }

  @Test
  void aCodeWithALeadingZeroOrACommaStaysText() {
    for (String code : List.of("007", "1,234")) {
      Graph graph =
          Conversions.read(
                  GraphFormat.DOT,
                  ("graph { a [code=\"" + code + "\"] }").getBytes(UTF_8),
                  ImportOptions.DEFAULT.withFields("u=code"))
              .graph();
      assertThat(graph.string(Field.U, 0)).isEqualTo(code);
    }
  }

  @Test
  void aShortRowOfAMatrixIsRefusedUnlessASpreadsheetLeftItsEndEmpty() {
    assertThat(meaning("matrix", "0,2,0/2/0,0,0", ImportOptions.DEFAULT)).isEqualTo("0-1:2 2");
    Conversions.assertRefused(GraphFormat.MATRIX, "0 2 0\n2 0\n0 0 0\n", "Line 2");
  }
}
