package org.graphbase.exchange;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.exchange.Conversions.assertRefused;
import static org.graphbase.exchange.Conversions.assertRefusedAt;
import static org.graphbase.exchange.Conversions.edges;
import static org.graphbase.exchange.Conversions.names;
import static org.graphbase.exchange.Conversions.read;
import static org.graphbase.exchange.GraphFormat.DIMACS;
import static org.graphbase.exchange.GraphFormat.DOT;
import static org.graphbase.exchange.GraphFormat.GML;
import static org.graphbase.exchange.GraphFormat.GRAPH6;
import static org.graphbase.exchange.GraphFormat.GRAPHML;
import static org.graphbase.exchange.GraphFormat.SPARSE6;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphbase.exchange.common.Faults;
import org.graphbase.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadersTest {
  @Test
  void readsGraphMlWithDefaultsLabelsAndLateNodes() {
    Imported imported =
        read(
            GRAPHML,
            """
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="urn:y">
              <key id="w" for="edge" attr.name="weight"><default>7</default></key>
              <key id="g" for="node" yfiles.type="nodegraphics"/>
              <key id="p" for="node" attr.name="people"/>
              <graph edgedefault="directed">
                <edge source="n1" target="n0"/>
                <node id="n0"><data key="g"><y:Shape><y:NodeLabel>A &amp; B<y:Model/>
                </y:NodeLabel></y:Shape></data></node>
                <node id="n1"><data key="p">4</data><graph><node id="in"/></graph></node>
                <edge source="n0" target="in"><data key="w">9007199254740993</data></edge>
                <hyperedge/>
              </graph>
              <graph/>
            </graphml>
            """);
    assertThat(edges(imported)).containsExactly("n1->A & B:7", "A & B->in:9007199254740993");
    assertThat(imported.notes())
        .containsExactlyInAnyOrder(
            "Flattened the nested graphs.",
            "Read only the first of the file's 2 graphs.",
            "Dropped the markup attribute \"nodegraphics\".",
            "Dropped the vertex attribute \"people\". To keep such values, import it with utility fields.",
            "Dropped the element \"hyperedge\".");
  }

  @Test
  void keepsMatesAdjacentInAMixedGraph() {
    Imported imported =
        read(
            GRAPHML,
            """
            <graphml><graph edgedefault="undirected"><node id="a"/><node id="b"/>
            <edge source="a" target="a" directed="true"/><edge source="b" target="a"/>
            </graph></graphml>
            """);
    assertThat(edges(imported)).containsExactly("a->b", "b->a", "a->a");
    assertThat(imported.notes()).singleElement().asString().contains("mixes edges and arcs");
  }

  @Test
  void obeysTheEncodingThatXmlDeclares() {
    String text =
        "\n<?xml version='1.0' encoding='ISO-8859-1'?><graphml><graph><node id='é'/></graph></graphml>";
    Imported imported =
        read(GRAPHML, text.getBytes(ISO_8859_1), ImportOptions.DEFAULT.withUnicode(true));
    assertThat(names(imported.graph())).containsExactly("é");
    assertThat(imported.notes()).isEmpty();
  }

  @Test
  void loadsNoEntityAndNoDocumentType(@TempDir Path folder) throws IOException {
    String outside = Files.writeString(folder.resolve("outside"), "<!not a DTD").toUri().toString();
    String body = "\n<graphml><graph><node id='a'/></graph></graphml>";
    String external = "<!DOCTYPE graphml SYSTEM '" + outside + "'>";
    assertThat(names(read(GRAPHML, external + body).graph())).containsExactly("a");
    assertRefusedAt(GRAPHML, external + body.replace("'a'", "'«»&x;'"), "no entity is ever loaded");
    assertRefusedAt(
        GRAPHML,
        "«»<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + outside + "'>]>" + body,
        "the DOCTYPE has declarations");
    assertRefusedAt(GRAPHML, "«»<!DOCTYPE a SYSTEM '>' [ \1", "the DOCTYPE has");
  }

  @Test
  void readsTheDotLanguage() {
    Imported imported =
        read(
            DOT,
            """
            /* rivers */ DiGraph "the " + "map" {
              node [label="\\N"]; edge [weight=2]
              a:n -> {b; c} -> d [color=red]  // a chain
              subgraph s { edge [weight=3]; d -> d }
              d -> a, "x\\"y" [weight="-4"];
              lone [label="\\N &amp; far"] b [label=<<b>B</b>>]
            }
            """);
    assertThat(imported.graph().id()).isEqualTo("the map");
    assertThat(names(imported.graph())).containsExactly("a", "b", "c", "d", "x'y", "lone & far");
    assertThat(edges(imported))
        .containsExactly("a->b:2", "a->c:2", "b->d:2", "c->d:2", "d->d:3", "d->a:-4", "d->x'y:-4");
    assertThat(String.join(" ", imported.notes()))
        .contains(
            "port \"n\"", "\"color\"", "1 subgraph", "\"lone\" became", "attribute \"label\"");
  }

  @Test
  void mergesTheEdgesOfAStrictGraphOnly() {
    assertThat(edges(read(DOT, "graph { a--b a--b }"))).containsExactly("a--b", "a--b");
    assertThat(edges(read(DOT, "strict graph { a--b b--a [label=5] }"))).containsExactly("a--b:5");
  }

  @Test
  void saysThatOppositeArcsLoseTheirDirection() {
    assertThat(read(DOT, "digraph { a->b->a }").notes())
        .singleElement()
        .asString()
        .contains("undirected");
  }

  @Test
  void readsGml() {
    Imported imported =
        read(
            GML,
            """
            Creator "someone" # a comment
            graph [
              node [ id 7 label "Z&uuml;rich &#38; B" graphics [ x 1.5 ] ]
              edge [ source 7 target 3 value 2.E+1 key 0 ]
              node [ id 3 ]
              directed 1
            ]
            """);
    assertThat(edges(imported)).containsExactly("Zurich & B->3:20");
    assertThat(imported.notes())
        .contains(
            "Dropped the vertex attribute \"graphics\". To keep such values, import it with utility fields.");
  }

  @Test
  void reportsTheLossOfIdsThatAreMoreThanAPlace() {
    String text = "graph [ node [ id %s label \"a\" ] edge [ source %1$s target %1$s key %s ] ]";
    assertThat(read(GML, text.formatted("1", "0")).notes()).isEmpty();
    assertThat(read(GML, text.formatted("3012", "\"ferry\"")).notes())
        .containsExactly(
            "Replaced 1 id with the node's label: \"3012\" became \"a\".",
            "Dropped the edge attribute \"key\". To keep such values, import it with utility fields.");
  }

  @Test
  void readsWhatNautyWrites() {
    assertThat(edges(read(SPARSE6, ":@N\n"))).containsExactly("0--0", "0--0");
    assertThat(edges(read(GRAPH6, ">>graph6<<DQc\r\n")))
        .containsExactly("0--2", "1--3", "0--4", "3--4");
    assertThat(edges(read(GRAPH6, ":Fa@x^\n"))).containsExactly("0--1", "0--2", "1--2", "5--6");
    assertThat(edges(read(GRAPH6, "&DI?AO?\n"))).containsExactly("0->2", "0->4", "3->1", "3->4");
    assertThat(read(GRAPH6, "B?\nBO\nBW\n").notes())
        .containsExactly("Read only the first of the file's 3 graphs.");
  }

  @Test
  void readsDimacs() {
    Imported imported = read(DIMACS, "c roads\np sp 3 5\nn 1 s\na 1 2 7\n\na\t2 2 -1\n");
    assertThat(names(imported.graph())).containsExactly("1", "2", "3");
    assertThat(edges(imported)).containsExactly("1->2:7", "2->2:-1");
    assertThat(imported.notes())
        .hasSize(2)
        .contains("The problem line claims 5 edges, but the file has 2.");
  }

  @Test
  void cutsWhatAGraphBaseFileCannotHold() {
    Imported imported = read(DOT, "graph " + "g".repeat(200) + " { " + "a".repeat(5000) + " }");
    Graph graph = imported.graph();
    assertThat(graph.id()).hasSize(154);
    assertThat(graph.name(0)).hasSize(4095);
    assertThat(imported.notes()).hasSize(2).allMatch(note -> note.startsWith("Cut 1 "));
  }

  @Test
  void refusesWithThePlaceAndTheCause() {
    assertRefusedAt(GRAPHML, "<graphml>\n<graph></graph«»ml>", "this is not well-formed");
    assertRefused(GRAPHML, "<gexf/>", "Line 1: the file begins with \"gexf\"");
    assertRefused(
        GRAPHML,
        "<graphml><graph><node id='a'/>\n<edge source='a' target='b'/></graph></graphml>",
        "Line 2: the edge ends at \"b\"");
    assertRefusedAt(DOT, "graph {\n a «»-> b }", "a graph has --");
    assertRefusedAt(DOT, "graph {\n a -- «»\"b }", "this quote is never closed.");
    assertRefusedAt(DOT, "graph { a -- b«»", "expected a statement");
    assertRefused(
        GML, "graph [ node [ id 1 ]\nnode [ id 1 ] ]", "Line 2: a second node has the id");
    assertRefusedAt(GML, "graph «»[\n node [ id 1 ]", "this [ is never closed.");
    assertRefused(DIMACS, "p edge 2 1\ne 1 3\n", "Line 2: \"3\" is no vertex");
    assertRefused(GRAPH6, "IheA@GUA\n", "Line 1: a graph of 10 vertices needs 8 characters");
    assertRefusedAt(SPARSE6, ":Fa«» 1\n", "\" 1\" is not graph6");
  }

  @Test
  void refusesHostileSizesBeforeItAllocates() {
    assertRefused(
        DIMACS, "p edge 1000000000 0\n", "Line 1: the file claims 1,000,000,000 vertices");
    assertRefused(SPARSE6, ":~~?~~~~~\n", "Line 1: the file claims 1,073,741,823 vertices");
    assertRefused(GRAPH6, "~~~~~~~~\n", "Line 1: the file claims 68,719,476,735 vertices");
    assertRefusedAt(
        DOT,
        "graph {" + "{".repeat(Faults.MAX_DEPTH) + "«»" + "{".repeat(100_000),
        "the nesting is deeper");
    assertRefusedAt(
        GML,
        "a [".repeat(Faults.MAX_DEPTH) + "a «»[" + "a [".repeat(100_000),
        "the nesting is deeper");
    assertRefused(GRAPHML, "<graphml>" + "<a>".repeat(100_000), "Line 1: the nesting is deeper");
    String side = "a,".repeat(20_000) + "a";
    assertRefused(DOT, "graph {" + side + "--" + side + "}", "Line 1: there are more than");
  }

  @Test
  void theUnmarkedLinksOfAMixedGraphAreArcs() {
    String json =
        "{'options':{'type':'mixed'},'edges':[{'source':'a','target':'b'},{'source':'b','target':'c','undirected':true}]}";
    assertThat(read(GraphFormat.JSON, json.replace('\'', '"')).reading())
        .endsWith("1 undirected edge, 1 directed arc");
  }

  @Test
  void saysThatPajeksRelationsWereMerged() {
    String relations = "*Vertices 3\n*Edges :1 married\n1 2\n*Edges :2 trades\n2 3\n";
    assertThat(read(GraphFormat.PAJEK, relations).notes())
        .singleElement()
        .asString()
        .contains("2 relations", "married");
    assertThat(read(GraphFormat.PAJEK, relations.replace(":2", ":1")).notes()).isEmpty();
  }
}
