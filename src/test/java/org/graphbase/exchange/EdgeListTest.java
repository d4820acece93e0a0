package org.graphbase.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphbase.exchange.Conversions.assertRefused;
import static org.graphbase.exchange.Conversions.assertRefusedAt;
import static org.graphbase.exchange.Conversions.edges;
import static org.graphbase.exchange.Conversions.names;
import static org.graphbase.exchange.Conversions.path;
import static org.graphbase.exchange.Conversions.read;
import static org.graphbase.exchange.Conversions.write;
import static org.graphbase.exchange.GraphFormat.CSV;
import static org.graphbase.exchange.GraphFormat.EDGES;
import static org.graphbase.exchange.GraphFormat.TSV;
import static org.graphbase.exchange.ImportOptions.DEFAULT;

import java.nio.charset.Charset;
import java.util.List;
import org.graphbase.support.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,2\nb,c,3",
        "a, b, 2\r\nb, c, 3\r\n",
        "a b 2\rb c  3 # far\r",
        "a\tb\t2\nb\tc\t3\n",
        "a|b|2\nb|c|3\n",
        "```csv\nsource,target,weight\na,b,2\nb,c,3\n```\n",
        "# roads\n\n% more\na,b,2\n,,\n\nb,c,3\n",
        "source,target,weight\na,b,2.0\nb,c,3e0\n",
        "\uFEFFSource;Target;Weight\r\na;b;2,0\r\nb;c;3\r\n;;\r\n",
        "sep=;\nfrom;to;km\n\"a\";\"b\";\"2\"\nb;c;3\n",
        "Roads of 2024\n\nweight,target,source\n2,b,a\n3,c,b\n",
        ",source,target,weight\n0,a,b,2\n1,b,c,3\n",
        ",,\n,a,b,2\n,b,c,3\n",
        "Stadt,Nachbar,Strecke\na,b,2\nb,c,3\n",
        "source,target,weight\na,b,2\nsource,target,weight\nb,c,3\n",
        "a b {'weight': 2, 'color': 'red, dark'}\nb c {'weight': np.int64(3)}\n",
        "a,b,{'color': 'red', 'weight': 2}\nb,c,{'weight': 3}\n"
      })
  void readsTheSameGraphHoweverItIsSaved(String text) {
    for (GraphFormat format : List.of(CSV, TSV, EDGES)) {
      assertThat(edges(read(format, text))).containsExactly("a--b:2", "b--c:3");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsAccentsInAnyEncodingAndReportsTheirLoss(String charset) {
    byte[] file = "source,target\nZürich,Šibenik\n".getBytes(Charset.forName(charset));
    Imported imported = read(CSV, file, DEFAULT);
    assertThat(edges(imported)).containsExactly("Zurich--Sibenik");
    assertThat(imported.notes()).anyMatch(note -> note.contains("\"Zürich\" became \"Zurich\""));
    assertThat(edges(read(CSV, file, DEFAULT.withUnicode(true))))
        .containsExactly("Zürich--Šibenik");
  }

  @ParameterizedTest
  @ValueSource(strings = {";", ",", "|"})
  void blanksInNamesDoNotHideAnotherSeparator(String mark) {
    assertThat(
            edges(
                read(
                    EDGES,
                    "New York;San Luis Obispo;2\nSan Luis Obispo;Los Angeles;3\n"
                        .replace(";", mark))))
        .containsExactly("New York--San Luis Obispo:2", "San Luis Obispo--Los Angeles:3");
    assertThat(edges(read(EDGES, "0;0 0;1 2\n0;1 1;1 3\n".replace(";", mark))))
        .containsExactly("0;0--0;1:2".replace(";", mark), "0;1--1;1:3".replace(";", mark));
    assertRefused(EDGES, "0;0 0;1 red\n0;1 1;1 blue\n".replace(";", mark), "Line 1");
  }

  @Test
  void aMatrixThatIsNotSquareIsNoEdgeList() {
    String incidences = "0 0 1 1 0\n0 1 1 0 0\n1 0 0 0 1\n";
    assertThatThrownBy(
            () -> Exchange.read(incidences.getBytes(UTF_8), null, DEFAULT, Progress.NONE))
        .hasMessageContaining("only 0 and 1");
    assertThat(read(EDGES, incidences).notes()).anyMatch(note -> note.contains("only 0 and 1"));
  }

  @Test
  void saysWhichCodePageItGuessedAndTakesAnother() {
    Charset polish = Charset.forName("windows-1250");
    byte[] file = "source,target\nŁódź,Kraków\n".getBytes(polish);
    assertThat(read(CSV, file, DEFAULT).notes().get(0)).contains("Windows-1252", "line 2");
    assertThat(edges(read(CSV, file, DEFAULT.withEncoding(polish))))
        .containsExactly("Lodz--Krakow");
  }

  @Test
  void readsAFileThatWasJoinedFromTwoEncodings() {
    byte[] file = "a,\u00C3\u00A9\n\u00E9,a\n".getBytes(Charset.forName("ISO-8859-1"));
    assertThat(edges(read(CSV, file, DEFAULT))).containsExactly("a--e");
    assertThat(names(read(CSV, file, DEFAULT).graph())).hasSize(2);
  }

  @Test
  void keepsApartTheNamesThatAsciiCannotTell() {
    Imported imported = read(CSV, "source,target\n東,京\né,e\ne\u0301,京\n");
    assertThat(names(imported.graph())).containsExactly("<U+6771>", "<U+4EAC>", "e", "e");
    assertThat(imported.notes()).anyMatch(note -> note.startsWith("Spelt 1 name like another"));
  }

  @Test
  void isUndirectedUnlessTold() {
    String text = "a,b\nb,c\nb,b\n";
    assertThat(edges(read(CSV, text))).containsExactly("a--b", "b--c", "b--b");
    assertThat(read(CSV, text).reading()).endsWith("import it as directed.");
    assertThat(edges(read(CSV, text.getBytes(UTF_8), DEFAULT.withDirected(true))))
        .containsExactly("a->b", "b->c", "b->b");
  }

  @Test
  void takesWordsOfAHeaderForVerticesWhenTheyRecur() {
    assertThat(edges(read(EDGES, "u v\nv w\n"))).containsExactly("u--v", "v--w");
    assertThat(edges(read(EDGES, "u v\na b\n"))).containsExactly("a--b");
    assertThat(edges(read(EDGES, "u v\n"))).containsExactly("u--v");
  }

  @Test
  void saysWhenTheFirstRowMayBeAHeader() {
    String text = "person,friend\nAda,Bob\n";
    assertThat(read(CSV, text).notes())
        .singleElement()
        .asString()
        .endsWith("import it with a header.");
    assertThat(edges(read(CSV, text.getBytes(UTF_8), DEFAULT.withHeader(true))))
        .containsExactly("Ada--Bob");
    assertThat(edges(read(CSV, "from,to\na,b".getBytes(UTF_8), DEFAULT.withHeader(false))))
        .containsExactly("from--to", "a--b");
  }

  @Test
  void readsNamesWithSeparatorsQuotesAndTuples() {
    assertThat(names(read(CSV, "\"Knuth, D.\",\"the \"\"Art\"\"\nof\"\n").graph()))
        .containsExactly("Knuth, D.", "the 'Art' of");
    assertThat(edges(read(CSV, "Knuth, D.;New York\n"))).containsExactly("Knuth, D.--New York");
    assertThat(edges(read(EDGES, "(0, 0) (0, 1) {}\n"))).containsExactly("(0, 0)--(0, 1)");
  }

  @Test
  void reportsAllThatItChanges() {
    Imported imported = read(CSV, "source,target,weight,kind\na,b,2.5,x\nb,c,NA\n#d,#e\nf\n");
    assertThat(edges(imported)).containsExactly("a--b:3", "b--c");
    assertThat(names(imported.graph())).containsExactly("a", "b", "c", "f");
    assertThat(imported.notes())
        .containsExactlyInAnyOrder(
            "Skipped 1 line with # or % in front (a name that begins so needs quotes): line 4.",
            "Read 1 row with one name as a vertex without an edge: \"f\" on line 5.",
            "Rounded 1 fractional weight, since lengths are integers: \"2.5\" on line 2 became 3. To keep every digit, import it with the scale 10.",
            "Gave the length 1 to 1 edge without one: line 3.",
            "Dropped the column \"kind\". To keep such values, import it with utility fields.");
  }

  @Test
  void tellsTheDecimalMarkOrStops() {
    assertThat(edges(read(CSV, "a;b;1.234\nb;c;2,0\n"))).containsExactly("a--b:1234", "b--c:2");
    assertThat(edges(read(CSV, "a,b,\"1,234.0\"\nb,c,1 000\n")))
        .containsExactly("a--b:1234", "b--c:1000");
    assertRefused(CSV, "a;b;7\nb;c;1.234\n", "Line 2: the length \"1.234\" may be 1.234 or 1234.");
  }

  @Test
  void refusesWithTheLineAndTheCause() {
    assertRefusedAt(CSV, "a,b\n«»\"b,c\n", "this quote is never closed.");
    assertRefused(CSV, "a,b,1\nb,c,far\n", "Line 2: the length \"far\" is not a number.");
    assertRefused(CSV, "a,b,1e19\n", "Line 1: the length \"1e19\" does not fit");
    assertRefused(CSV, "a,b,1\nb,,2\n", "Line 2: an edge needs two ends");
    assertRefused(EDGES, "a b\nb New York\n", "Line 2: \"York\" follows two names");

    assertRefused(CSV, "PK\3\4", "The file is a zip archive");
    assertRefusedAt(CSV, "a,b\n«»\0", "a NUL byte");
    assertRefused(CSV, "\n", "The file is empty.");
  }

  @Test
  void writesNoFormula() {
    assertThat(write(CSV, path(List.of("=cmd|x", "-1", "@a", " +1"))).text())
        .isEqualTo("source,target,weight\n\"'=cmd|x\",-1,2\n-1,'@a,3\n'@a,' +1,4\n");
  }

  @Test
  void writesNamesThatAPlainListCanTellApart() {
    Conversions.Exported exported = write(EDGES, path(List.of("a b", "a_b", "", "#")));
    assertThat(exported.text()).isEqualTo("a_b_V0 a_b 2\t \t\na_b V2 3\nV2 _ 4\n");
    assertThat(exported.notes()).anyMatch(note -> note.startsWith("Changed 3 names"));
  }
}
