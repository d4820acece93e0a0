package org.graphbase.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphbase.server.TestEditor.KITE;
import static org.graphbase.server.TestEditor.await;
import static org.graphbase.server.TestEditor.next;

import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ClientInfo;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.graphbase.ide.Cancellation;
import org.graphbase.ide.gb.Colours;
import org.graphbase.ide.gb.GbBuffer;
import org.graphbase.ide.gb.GbDocument;
import org.graphbase.ide.gb.InlayHints;
import org.graphbase.server.client.ClientKind;
import org.graphbase.server.client.SavingInEditors;
import org.junit.jupiter.api.Test;

/** Work that takes long can be stopped, and keeps no editor waiting that cannot wait. */
class LongWorkTest {
  @Test
  void aQueryThatHasStartedStopsWhenItIsCancelled() {
    byte[] text = KITE.getBytes(UTF_8);
    GbBuffer buffer =
        GbBuffer.open(text, text.length, null, false, SavingInEditors.advice(ClientKind.OTHER));
    GbDocument document = buffer.document();
    List<Supplier<Object>> queries =
        List.of(
            buffer::outline,
            () -> Colours.in(document, document.wholeSpan()),
            () -> InlayHints.in(document, document.wholeSpan(), 100),
            document::formatting);
    for (Supplier<Object> query : queries) {
      AtomicInteger checks = new AtomicInteger();
      assertThatThrownBy(() -> Cancellation.watching(() -> checks.incrementAndGet() > 2, query))
          .isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void aCommandThatWaitsForTheUserCanBeCancelled() {
    try (TestEditor editor = new TestEditor()) {
      BlockingQueue<ShowMessageRequestParams> asked = new LinkedBlockingQueue<>();
      editor.user =
          question -> {
            asked.add(question);
            return new CompletableFuture<>();
          };
      ExecuteCommandParams params =
          new ExecuteCommandParams(
              "graphbase.addEdge", List.of(editor.open(KITE), "V1"), Either.forLeft("token"));
      CompletableFuture<Object> answer = editor.server.getWorkspaceService().executeCommand(params);
      next(asked);
      editor.server.cancelProgress(new WorkDoneProgressCancelParams(Either.forLeft("token")));
      assertThatThrownBy(() -> await(answer)).hasMessageContaining("cancelled");
    }
  }

  @Test
  void emacsGetsItsAnswerBeforeALongCommandEndsAndTheOutcomeAfter() {
    try (TestEditor emacs = TestEditor.named("Eglot", "1.17")) {
      CompletableFuture<MessageActionItem> choice = new CompletableFuture<>();
      emacs.user = question -> choice;
      String uri = emacs.open(KITE);
      assertThat(
              emacs
                  .execute("graphbase.addEdge", uri, "V1")
                  .getAsJsonObject()
                  .get("running")
                  .getAsBoolean())
          .isTrue();

      emacs.type(uri, "«kite»", "drachen");
      choice.complete(new MessageActionItem("V3 west"));
      assertThat(emacs.awaitMessage("left alone")).contains("changed in the meantime");
    }
  }

  @Test
  void closingTheFileStopsACommandThatWentOnWithoutEmacs() {
    String withProgress = "{window: {workDoneProgress: true}}";
    try (TestEditor emacs = new TestEditor(Map.of(), withProgress, new ClientInfo("Eglot"))) {
      String uri =
          emacs.open(
              "untitled:a", "ambit", "type cell\ntokens\n  cell a\nrule Again\n  success Again\n");
      emacs.execute("graphbase.ambit.run", uri, Map.of("steps", "9".repeat(18)));
      emacs.awaitMessage("Still working");
      emacs.close(uri);
      WorkDoneProgressNotification last;
      do {
        last = next(emacs.progress).getValue().getLeft();
      } while (!(last instanceof WorkDoneProgressEnd));
      assertThat(emacs.shown).hasSize(1);
    }
  }
}
