package org.graphbase.server.gb;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.server.TestEditor.KITE;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.MessageActionItem;
import org.graphbase.server.TestEditor;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class LengthsTest {
  @AutoClose private final TestEditor editor = new TestEditor();
  private final List<String> offered = new ArrayList<>();

  private void answer(String title) {
    editor.user =
        question -> {
          question.getActions().forEach(action -> offered.add(action.getTitle()));
          return completedFuture(new MessageActionItem(title));
        };
  }

  @Test
  void setsTheLengthOfAnEdgeGivenByAnArcOrByItsEnds() {
    String uri = editor.open(KITE);
    editor.execute("graphbase.setLength", uri, "A3", "9223372036854775807");
    assertThat(editor.text(uri))
        .contains("V2,A0,9223372036854775807,", "V0,0,9223372036854775807,");
    editor.execute("graphbase.setLength", uri, "south", "V0", 5);
    assertThat(editor.text(uri)).isEqualTo(KITE);
    assertThat(editor.edits).hasSize(2);
  }

  @Test
  void refusesWhatIsNoLengthOrNoEdge() {
    String uri = editor.open(KITE);
    assertThat(editor.failure("graphbase.setLength", uri, "A3", 2.5).getMessage())
        .contains("the length, must be an integer");
    assertThat(editor.failure("graphbase.setLength", uri, "A10", 2).getMessage())
        .contains("A10 is in no vertex's list");
    assertThat(editor.failure("graphbase.setLength", uri, "east", "west", 2).getMessage())
        .contains("no edge between");
    assertThat(editor.text(uri)).isEqualTo(KITE);
  }

  @Test
  void theActionAsksForTheLength() {
    String uri = editor.open(KITE.replace(",3,\"sw", ",70,\"sw"));
    editor.apply(editor.action(uri, "«»V2,A0,5", "Set the length of this edge..."));
    assertThat(editor.edits).as("without an answer").isEmpty();
    answer("70");
    editor.apply(editor.action(uri, "«»V2,A0,5", "Set the length of this edge..."));
    assertThat(offered).containsExactly("1", "2", "3", "4", "5", "70");
    assertThat(editor.text(uri)).contains("V2,A0,70,\"ns\"\nV0,0,70,\"ns\"");
  }

  @Test
  void aLengthTypedIntoOneArcIsOfferedForBoth() {
    String uri = editor.open(KITE);
    editor.type(uri, "V2,A0,«5»", "1234");
    editor.apply(editor.action(uri, "«»V2,A0,1234", "Set the length of this edge to 1234"));
    assertThat(editor.text(uri)).contains("V0,0,1234,\"ns\"");
    assertThat(editor.diagnostics(uri)).isEmpty();
  }

  @Test
  void aNewEdgeAsksOnlyWhereLengthsDiffer() {
    answer("4");
    String even = editor.open(KITE.replaceAll(",\\d,\"", ",6,\""));
    editor.execute("graphbase.addEdge", even, "east", "west", "ask");
    assertThat(offered).isEmpty();
    assertThat(editor.text(even)).contains("V3,A6,6,\"\"");

    String uneven = editor.open(KITE);
    assertThat(editor.execute("graphbase.commonLengths", uneven))
        .hasToString("[\"2\",\"3\",\"5\"]");
    editor.execute("graphbase.addEdge", uneven, "east", "west", "ask");
    assertThat(editor.text(uneven)).contains("V3,A6,4,\"\"");
  }

  @Test
  void renamesAVertexByCommand() {
    String uri = editor.open(KITE);
    editor.execute("graphbase.renameVertex", uri, "V3", "sunset");
    assertThat(editor.text(uri)).contains("\"sunset\",A9");
    assertThat(editor.diagnostics(uri)).isEmpty();
  }
}
