package org.graphbase.server.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.server.TestEditor.KITE;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.graphbase.server.TestEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each editor's user gets to read. */
class MessagesTest {
  private static final String MARKUP = "![a](http://b.test) <img src=c> www.d.test e@f.test";
  private static final String BROKEN = KITE.replace("V3,A2", "V9,A2");

  @Test
  void intellijShowsAnIdAsText() {
    try (TestEditor idea = TestEditor.named("PyCharm 2025.1", "PyCharm (build PY-251.1)")) {
      String message =
          idea.execute("graphbase.restore", idea.open(KITE.replace("kite", MARKUP)))
              .getAsJsonObject()
              .get("message")
              .getAsString();
      assertThat(message).contains(MARKUP);
      assertThat(rendered(idea.shown.get(0))).isEqualTo(message);
    }
  }

  @Test
  void intellijShowsANameAsTextInQuestionsAndFailures() {
    try (TestEditor idea = TestEditor.named("IntelliJ IDEA 2025.1", "")) {
      String uri = idea.open(KITE.replace("east", "[a](b)"));
      idea.execute("graphbase.addEdge", uri, "V1");
      assertThat(rendered(idea.shown.get(0))).contains("[a](b)");
      assertThat(rendered(idea.failure("graphbase.deleteVertex", uri, "<b>x").getMessage()))
          .contains("<b>x");
    }
  }

  @Test
  void anyEscapedTextRendersAsItself() {
    List<String> pieces =
        List.of(
            "a", " b", "1", ".", "www.", "http://", "x.test", "@", "&amp;", "&", "#", "-", "+", "=",
            "`", "\\", "*", "_", "[", "]", "(", ")", "<", ">", "!", "|", "~", ":", "//", "\"");
    Random random = new Random(12);
    for (int round = 0; round < 3000; round++) {
      String text =
          random
              .ints(8, 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining())
              .strip();
      assertThat(rendered(Markdown.escaped(text))).isEqualTo(text);
    }
  }

  @Test
  void anUnknownEditorGetsNoLinkOrTagAndNeovimGetsTheVeryText() {
    assertThat(ClientKind.OTHER.literal("[a](b) <img> 1 < 2")).isEqualTo("[a] (b) < img> 1 < 2");
    assertThat(ClientKind.NEOVIM.literal(MARKUP)).isEqualTo(MARKUP);
  }

  @ParameterizedTest
  @CsvSource({"IntelliJ IDEA, 0", "Neovim, 0", "Eglot, 0", "helix, 1", "Kate, 1"})
  void aFailureComesAsAMessageOnlyWhereItsResponseIsNotShown(String name, int messages) {
    try (TestEditor editor = TestEditor.named(name, "1")) {
      assertThat(editor.failure("graphbase.restore", editor.open(BROKEN)).getMessage())
          .contains("V9 does not exist");
      assertThat(editor.shown).hasSize(messages);
    }
  }

  @ParameterizedTest
  @CsvSource({"RequestCancelled, 1", "InternalError, 1", "MethodNotFound, 2"})
  void anUnansweredQuestionIsNoFailure(ResponseErrorCode code, int messages) {
    try (TestEditor editor = new TestEditor()) {
      editor.user =
          question ->
              CompletableFuture.failedFuture(
                  new ResponseErrorException(new ResponseError(code, "No", null)));
      assertThat(editor.execute("graphbase.addEdge", editor.open(KITE), "V1").isJsonNull())
          .isTrue();
      assertThat(editor.edits).isEmpty();
      assertThat(editor.shown)
          .hasSize(messages)
          .allMatch(message -> message.contains("Add an edge"));
    }
  }

  /** The text that Markdown shows. Markup or a bare address that is left in it fails the test. */
  private static String rendered(String markdown) {
    String outsideCode = markdown.replaceAll("`[:.@]+`", " ").replaceAll("&#\\d+;", " ");
    assertThat(outsideCode).doesNotContainPattern("[\\\\`*_\\[\\]<>&~|@]|://|www\\.");
    return Pattern.compile("&#(\\d+);")
        .matcher(markdown.replace("`", ""))
        .replaceAll(
            entity ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(entity.group(1)))));
  }
}
