package org.graphbase.server.ambit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphbase.server.TestEditor.await;
import static org.graphbase.server.TestEditor.id;

import org.eclipse.lsp4j.RenameParams;
import org.graphbase.server.TestEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Rename and quick fixes. */
class AmbitChangesTest {
  private static final String WALK =
      """
      type cell
        next -> cell | circle
      type circle
        next -> cell
        home -> cell
      type pointer
        to -> cell | circle
        next -> pointer
      tokens
        cell head
        circle end
        pointer P
      rule Start
        P ..to..> cell:head ..next..> end
        P ..next..> P
        success Walk
      rule Walk
        P -to-> ?here -next-> ?there
        P ..to..> ?there
        success Walk
      """;

  private final TestEditor editor = new TestEditor();
  private int opened;

  @AfterEach
  void close() {
    editor.close();
  }

  private String open(String text) {
    return editor.open("untitled:" + opened++, "ambit", text);
  }

  private String renamed(String text, String marked, String name) {
    String uri = open(text);
    editor.apply(
        await(editor.text().rename(new RenameParams(id(uri), editor.cursor(uri, marked), name))));
    return editor.text(uri);
  }

  private String fixed(String text, String marked, String title) {
    String uri = open(text);
    editor.apply(editor.action(uri, marked, title));
    assertThat(editor.codes(uri)).isEmpty();
    return editor.text(uri);
  }

  @Test
  void renamesEveryKindOfName() {
    assertThat(renamed(WALK, "rule W«»alk", "Go on")).isEqualTo(WALK.replace("Walk", "\"Go on\""));
    assertThat(renamed(WALK, "type c«»ell", "box")).isEqualTo(WALK.replace("cell", "box"));
    assertThat(renamed(WALK, "cell:h«»ead", "\"top\"")).isEqualTo(WALK.replace("head", "top"));
    assertThat(renamed(WALK, "..> ?t«»here", "on")).isEqualTo(WALK.replace("?there", "?on"));
    assertThat(renamed(WALK, "type c«»ircle", "ring"))
        .contains("type ring shape circle\n", "ring end");
  }

  @Test
  void linksAreRenamedTogetherOnlyIfOneArrowStandsForBoth() {
    assertThat(renamed(WALK, "head ..n«»ext", "on"))
        .isEqualTo(
            WALK.replace("next", "on")
                .replace("on -> pointer", "next -> pointer")
                .replace("P ..on", "P ..next"));
  }

  @Test
  void aRenameThatWouldChangeTheProgramIsRefused() {
    assertRefused(WALK, "rule W«»alk", "Start", "already a rule Start");
    assertRefused(WALK, "..> ?t«»here", "?here", "already has a dummy ?here");
    assertRefused(WALK, "cell h«»ead", "end", "Several types have a node end");
    assertRefused(WALK, "cell h«»ead", "a\"b", "nor hold a quote");
    assertRefused(WALK + "  P -to", "rule W«»alk", "Go", "do not parse");
    assertRefused(WALK + "  Q -to-> ?x", "P -t«»o-> ?here", "at", "Mend line 21");
    String capture = "type a\n  x -> a | b\ntype b\n  y -> a | b\nrule R\n  a:A -x-> ?n -x-> ?m";
    assertRefused(capture, "  «»x ->", "y", "change its meaning");
    assertRefused(capture, "a:«»A", "B", "a node of the data");
    String graph = "use graph\ntype vertex\n  up -> vertex\nrule R\n  G -first-> ?v ..up..> ?v";
    assertRefused(graph, "-f«»irst", "head", "built in");
    assertRefused(graph, "type v«»ertex", "town", "built in");
    assertRefused(graph, "..u«»p", "u", "change its meaning");
  }

  private void assertRefused(String text, String marked, String name, String message) {
    assertThatThrownBy(() -> renamed(text, marked, name)).hasMessageContaining(message);
  }

  @Test
  void mendsAMistypedName() {
    assertMends("success Walk\nrule", "success «Wlak»\nrule", "Walk");
    assertMends("success Walk\nrule", "success «walk»\nrule", "Walk");
    assertMends("cell:head", "«cel»:head", "cell");
    assertMends("home -> cell", "home -> «Cell»", "cell");
    assertMends("?here -next->", "?here -«nxet»->", "next");
    assertMends("cell:head", "cell:«haed»", "head");
    assertMends("..> ?there", "..> «there»", "?there");
    assertMends("..> ?there", "..> «?ther»", "?there");
  }

  private void assertMends(String right, String marked, String name) {
    String wrong = WALK.replace(right, marked.replaceAll("[«»]", ""));
    assertThat(fixed(wrong, marked, "Change to " + name)).isEqualTo(WALK);
  }

  @Test
  void addsUseGraph() {
    String rule = "rule R\n  G -first-> vertex:?v\n";
    assertThat(fixed(rule, "«vertex»", "Add \"use graph\"")).isEqualTo("use graph\n\n" + rule);
  }

  @Test
  void movesStartingLinksOutOfTheTokens() {
    String types = "type cell\n  next -> cell\n  down -> cell\ntype list\n  first -> cell\n";
    String before =
        """
        tokens
          cell a, b, c
          list L
          L -first-> a  # the head
          a -down-> b -next-> c -next-> a
          c -down-> a

        # Turns once.
        rule Start
          L -first-> ?x -down-> ?y
          L ..first..> ?y ..next..> ?x
        """;
    assertThat(fixed(types + before, "..«first»..>", "Move the starting links to a new first rule"))
        .isEqualTo(
            types
                + """
                tokens
                  cell a, b, c
                  list L
                  a -down-> b
                  c -down-> a

                rule Start2
                  L ..first..> a  # the head
                  b ..next..> c ..next..> a
                  success Start

                # Turns once.
                rule Start
                  L -first-> ?x -down-> ?y
                  L ..first..> ?y ..next..> ?x
                """);
  }
}
