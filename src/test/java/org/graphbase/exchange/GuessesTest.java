package org.graphbase.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphbase.exchange.Conversions.edges;
import static org.graphbase.exchange.Conversions.names;
import static org.graphbase.exchange.Conversions.read;
import static org.graphbase.exchange.ImportOptions.DEFAULT;

import java.math.BigDecimal;
import java.util.List;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.support.GraphBaseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that could mean more than one graph, or whose names tell no format. */
class GuessesTest {
  /** Each text has "/" for a line's end, and no format is given. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      `# Directed graph: calls/1 2/2 3`                    | 1->2 2->3       |
      % asym unweighted/% 2 3 3/1 2/2 3                    | 1->2 2->3       |
      % bip unweighted/1 1/1 2                             | a1--b1 a1--b2   | bipartite
      Source,Target,Type/a,b,Directed/b,c,Undirected       | b->c c->b a->b  | mixes
      4 3/1 2/2 4/4 1                                      | 1--2 2--4 1--4  | counts
      3 3 2/1 2 7/2 3 8                                    | 1--2:7 2--3:8   | counts
      3/2/0 1/1 2                                          | 0--1 1--2       | counts
      3 2/1 2/1 3                                          | 3--2 2--1 3--1  | as an edge
      `# source, target, id, weight/0,1,100,5`             | 0--1:5          |
      `# from here to there/a b/b c`                       | a--b b--c       |
      "","V1","V2"/"1","a","b"/"2","b","c"                 | a--b b--c       | numbers of the rows
      "V1" "V2"/"1" 7 8/"2" 8 9                            | 7--8 8--9       | numbers of the rows
      source target/1 2 5/2 3 6                            | 1--2 2--3       | column "3"
      ,0,1/0,5,6/1,6,7/2,7,8                               | 5--6 6--7 7--8  | numbers of the rows
          a b/b a/b c/c b                                       | a--b b--c       | both ways
      a b/b a/b c                                          | a--b a--b b--c  | parallel edges
      2 3/2.0 4                                            | 2--3 2.0--4     | Kept apart
      ,a,b/a,0,2/b,2,0                                     | a--b:2          |
      a b c/0 1 0/0 0 1/0 0 0                              | a->b b->c       | adjacency matrix
      0,4,7/4,0,0/7,0,0                                    | 0--1:4 0--2:7   | adjacency matrix
      10;0/0;999                                           | 10--0 0--999    |
      1 2/2,5 3/3 1                                        | 1--2 2,5--3 1--3 |
      0.5 1.25/3.1 4/2.2 7.5                               | 0.5--1.25 3.1--4 2.2--7.5 | coordinates
      1,2,5/2,3,6/3,1,7                                    | 1--2:5 2--3:6 1--3:7 |
      c a path/p tw 3 2/1 2/2 3                            | 1--2 2--3       |
      p edge 2 1/e 0 1/f 1 2                               | 0--1            | from 0
      p sp 2 2/a 1 2 5/a 2 1 5                             | 1--2:5          | opposite
      SECTION Graph/Nodes 2/Edges 1/E 1 2 9/END/EOF        | 1--2:9          |
      %%MatrixMarket matrix coordinate real general/2 2 1/1 2 3.0 | 1->2:3   |
      %%MatrixMarket matrix array real symmetric/2 2/0/4/0 | 1--2:4          |
      %%MatrixMarket matrix coordinate pattern general/1 2 1/1 2 | 1--3      | not square
      *Vertices 3/1 "a b"/*Arcslist/1 2 3                  | a b->2 a b->3   |
      *Network x/*Vertices 2/*Matrix/0 6/6 0/*Partition p  | 1--2:6          | Partition
      {"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":0,"target":1,"value":3}]} | a--b:3 | value
      {"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"b","target":"a"}],"directed":true} | b->a |
      {"elements":{"nodes":[{"data":{"id":"a"}}],"edges":[{"data":{"source":"a","target":"a"}}]}} | a--a |
      {"graph":{"nodes":{"p":{"label":"a"},"q":{}},"edges":[{"source":"p","target":"q"}]}} | a--q |
      graph { 0 [name=a]; 1 [label=""]; 0 -- 1 }           | a--1            |
      graph { subgraph s { a } subgraph s { b } -- c }     | a--c b--c       |
      Creator "x"/graph [ node [ id 1 ] edge [ source 1 target 1 ] ] | 1--1  |
      &AO                                                  | 0->1            |
      """)
  void readsTheGraphThatIsMeant(String text, String edges, String note) {
    Imported imported = read(null, text.replace('/', '\n') + "\n");
    assertThat(String.join(" ", edges(imported))).isEqualTo(edges);
    assertThat(String.join(" ", imported.notes())).contains(note == null ? "" : note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      DL n=3/data:/1 2                                            | UCINET
      Id,Label/1,Al/2,Bo                                          | table of vertices
          ,a,b,c/b,0,1,1/a,1,0,0/c,1,0,0                              | must be in one order
          ,a,b/a,0,1/b,1,0/all,1,1                                    | must be square
          source,target,type/a,b,Directed/b,c,Diercted                | Line 3: the column "type"
          <html></html>                                               | neither GraphML nor GEXF
      1 2 3 4/2 3/3 4 1                                           | adjlist
      p edge 2 1/e 0 2                                            | the vertex 0
      p cnf 2 1/1 2                                               | not about a graph
      %%MatrixMarket matrix coordinate pattern general/2 2 2/1 2  | fewer entries
      %%MatrixMarket matrix coordinate pattern general/99999999999 99999999999 0 | limit
      *Vertices 2/*Edges/1 3                                      | Line 3: "3" is no vertex
      *Vertices 2/*Matrix/0 1                                     | needs 4 entries
      {"nodes":[{"id":1}],/"links":[{"source":1,"target":2}]}     | Line 2: the edge ends at "2"
      {"nodes":[]}                                                | no list of
      {"nodes":[/{"id"                                            | Line 3
      """)
  void refusesWithTheCause(String text, String message) {
    assertThatThrownBy(() -> read(null, text.replace('/', '\n') + "\n"))
        .isInstanceOf(GraphBaseException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aLineOfCountsBringsItsIsolatedVertices() {
    assertThat(names(read(null, "4 3\n1 2\n2 4\n4 1\n").graph()))
        .containsExactly("1", "2", "4", "3");
  }

  @Test
  void optionsOverruleEachGuess() {
    assertThat(with("a b\nb a\n", DEFAULT.withParallel(true))).containsExactly("a--b", "a--b");
    assertThat(with("digraph { a->b b->a b->c }", DEFAULT.withUndirected(true)))
        .containsExactly("a--b", "b--c");
    assertThat(with("4 2\n1 2\n2 4\n", DEFAULT.withHeader(false))).hasSize(3);
    assertThat(with("a b 0.125\n", DEFAULT.withScale(new BigDecimal("1e3"))))
        .containsExactly("a--b:125");
    assertThat(with("a b 5 6\n", DEFAULT.withLengthsFrom("4"))).containsExactly("a--b:6");
    assertThat(with("a b 5\n", DEFAULT.withLengthsFrom("none"))).containsExactly("a--b");
  }

  @Test
  void readsAdjacencyListsWithOrWithoutPunctuation() {
    for (String text : List.of("a b c\nb c\nd\n", "a: b, c\nb: a, c\nc: a, b\nd:\n")) {
      Imported imported = read(GraphFormat.ADJACENCY_LIST, text);
      assertThat(edges(imported)).containsExactly("a--b", "a--c", "b--c");
      assertThat(imported.graph().n()).isEqualTo(4);
    }
  }

  @Test
  void readsGexfWithAnAttributeForAField() {
    String text =
        """
        <gexf><graph defaultedgetype="directed">
        <attributes class="node"><attribute id="0" title="age"><default>7</default></attribute></attributes>
        <nodes><node id="0" label="a"><attvalues><attvalue for="0" value="30"/></attvalues></node>
        <node id="1" label="b"/></nodes><edges><edge source="0" target="1" weight="2.0"/></edges>
        </graph></gexf>
        """;
    Imported imported = read(null, text.getBytes(UTF_8), DEFAULT.withFields("w=age"));
    assertThat(imported.reading())
        .isEqualTo("Read GEXF: 2 vertices, 1 directed arc, lengths from \"weight\"");
    assertThat(List.of(imported.graph().integer(Field.W, 0), imported.graph().integer(Field.W, 1)))
        .containsExactly(30L, 7L);
  }

  @Test
  void aTableOfVerticesGivesNamesFieldsAndIsolatedVertices() {
    byte[] table = "Id,Label,town\n2,Bo,Ayr\n1,Al,Bath\n3,Cy,\n".getBytes(UTF_8);
    Graph graph = read(null, "1 2\n".getBytes(UTF_8), DEFAULT.withVertexTable(table)).graph();
    assertThat(names(graph)).containsExactly("Bo", "Al", "Cy");
    assertThat(graph.string(Field.U, 1)).isEqualTo("Bath");
  }

  @Test
  void readsAListFromTheFirstRelease() {
    assertThat(edges(read(GraphFormat.EDGES, "# source target\nfrom to\nto from\n")))
        .containsExactly("from--to", "from--to");
  }

  private static List<String> with(String text, ImportOptions options) {
    return edges(read(null, text.getBytes(UTF_8), options));
  }

  @Test
  void takesTheCellsOfABoardForNoCoordinates() {
    assertThat(read(null, "0.0 0.1\n0.1 1.1\n1.1 1.0\n").notes()).isEmpty();
  }
}
