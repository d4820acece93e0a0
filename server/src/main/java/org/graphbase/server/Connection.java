package org.graphbase.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.logging.Logger;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.services.LanguageClient;
import org.graphbase.support.Memory;

/**
 * The JSON-RPC connection to the client. LSP4J's own loop ends at an {@link Error} and can lose its
 * place after a bad frame, so this one replaces it: no message, however bad, affects the next.
 */
final class Connection {
  private static final int LARGE_BYTES = 1 << 20;

  private final OpenFiles files;
  private final Frames frames;
  private final MessageJsonHandler json;
  private final RemoteEndpoint endpoint;
  private final LanguageClient client;

  /** Reaches the parts that LSP4J's builder makes, without starting its loop. */
  private static final class Parts extends Launcher.Builder<LanguageClient> {
    MessageJsonHandler json() {
      return createJsonHandler();
    }

    RemoteEndpoint endpoint(MessageJsonHandler json) {
      return createRemoteEndpoint(json);
    }

    LanguageClient client(RemoteEndpoint endpoint) {
      return createProxy(endpoint);
    }
  }

  Connection(Server server, OpenFiles files, InputStream in, OutputStream out) {
    this.files = files;
    Parts parts = new Parts();
    parts.setLocalService(server).setRemoteInterface(LanguageClient.class).setOutput(out);
    frames = new Frames(in);
    json = parts.json();
    endpoint = parts.endpoint(json);
    client = parts.client(endpoint);
  }

  LanguageClient client() {
    return client;
  }

  /** Handles messages until the input ends. */
  void listen() {
    try {
      while (frames.advance()) {
        handle();
      }
    } catch (IOException e) {
      log("The input failed", e);
    }
  }

  private void handle() throws IOException {
    try {
      if (frames.left() < LARGE_BYTES) {
        endpoint.consume(json.parseMessage(new InputStreamReader(frames, UTF_8)));
      } else {
        handleLarge(frames.readBody());
      }
    } catch (MessageIssueException e) {
      if (e.getRpcMessage() != null && !e.getIssues().isEmpty()) {
        endpoint.handle(e.getRpcMessage(), e.getIssues());
      }
    } catch (RuntimeException | StackOverflowError e) {
      log("A malformed message was skipped", e);
    } catch (OutOfMemoryError e) {
      client.showMessage(new MessageParams(MessageType.Error, Memory.exhausted()));
    }
  }

  private void handleLarge(byte[] body) {
    LargeOpening opening = LargeOpening.of(body);
    if (opening == null) {
      endpoint.consume(
          json.parseMessage(new InputStreamReader(new ByteArrayInputStream(body), UTF_8)));
    } else if (json.parseMessage(opening.json()) instanceof NotificationMessage message
        && message.getParams() instanceof DidOpenTextDocumentParams params) {
      files.open(params.getTextDocument(), opening.text(), opening.length());
    }
  }

  private static void log(String what, Throwable cause) {
    Logger.getLogger("graphbase").warning(what + ": " + cause);
  }
}
