package org.graphbase.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonParseException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.logging.Logger;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.graphbase.server.protocol.Failures;
import org.jspecify.annotations.Nullable;

/**
 * The JSON-RPC connection to the client. LSP4J's own loop ends at an {@link Error} and can lose its
 * place after a bad frame, so this one replaces it: no message, however bad, affects the next.
 */
final class Connection {
  private static final int LARGE_BYTES = 1 << 20;
  private static final String NOT_JSON = "The message is not valid JSON.";

  private final Dispatcher dispatcher;
  private final OpenFiles files;
  private final MessageConsumer output;
  private final Frames frames;
  private final MessageJsonHandler json;
  private final RemoteEndpoint endpoint;
  private final LanguageClient client;

  Connection(Dispatcher dispatcher, OpenFiles files, InputStream in, OutputStream out) {
    this.dispatcher = dispatcher;
    this.files = files;
    frames = new Frames(in);
    Map<String, JsonRpcMethod> methods =
        new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
    methods.putAll(dispatcher.methods());
    json = new MessageJsonHandler(methods);
    output = new StreamMessageConsumer(out, json);
    endpoint =
        new RemoteEndpoint(
            output,
            dispatcher,
            failure ->
                Failures.error(
                    failure instanceof CompletionException
                        ? requireNonNull(failure.getCause())
                        : failure));
    endpoint.setJsonHandler(json);
    json.setMethodProvider(endpoint);
    client = ServiceEndpoints.toServiceObject(endpoint, LanguageClient.class);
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
      Message message = read();
      if (message != null) {
        endpoint.consume(message);
      }
    } catch (MessageIssueException e) {
      handleIssue(e);
    } catch (RuntimeException | StackOverflowError e) {
      log("A malformed message was skipped", e);
      if (isSyntaxError(e)) {
        refuse(null, ResponseErrorCode.ParseError, NOT_JSON);
      } else if (e instanceof JsonParseException) {
        refuse(
            null,
            ResponseErrorCode.InvalidRequest,
            "The message is no request, response or notification.");
      }
    } catch (OutOfMemoryError e) {
      client.showMessage(new MessageParams(MessageType.Error, Failures.error(e).getMessage()));
    }
  }

  /** The next message; null if it was the opening of a large file, which is carried out here. */
  private @Nullable Message read() throws IOException {
    if (frames.left() < LARGE_BYTES) {
      return parse(frames);
    }
    byte[] body = frames.readBody();
    LargeOpening opening = LargeOpening.of(body);
    if (opening == null) {
      return parse(new ByteArrayInputStream(body));
    } else if (dispatcher.stage() == Dispatcher.Stage.RUNNING
        && json.parseMessage(opening.json()) instanceof NotificationMessage message
        && message.getParams() instanceof DidOpenTextDocumentParams params) {
      files.open(params.getTextDocument(), opening.text(), opening.length());
    }
    return null;
  }

  private Message parse(InputStream body) {
    Message message = json.parseMessage(new InputStreamReader(body, UTF_8));
    if (message == null) {
      throw new JsonParseException("The message is empty");
    }
    return message;
  }

  /**
   * Answers a message that does not parse with a plain error. LSP4J's own answer would hold a stack
   * trace.
   */
  private void handleIssue(MessageIssueException issue) {
    Message message = issue.getRpcMessage();
    boolean notJson = issue.getIssues().stream().anyMatch(each -> isSyntaxError(each.getCause()));
    if (message instanceof ResponseMessage) {
      endpoint.handle(message, issue.getIssues());
    } else if (notJson) {
      refuse(message, ResponseErrorCode.ParseError, NOT_JSON);
    } else if (message instanceof RequestMessage) {
      refuse(
          message,
          ResponseErrorCode.InvalidParams,
          "The parameters are not of the form that LSP gives them.");
    } else {
      log("A malformed notification was skipped", issue);
    }
  }

  private static boolean isSyntaxError(@Nullable Throwable failure) {
    return failure != null && (failure instanceof IOException || isSyntaxError(failure.getCause()));
  }

  /** Answers with an error, under the id null if the message has none that could be read. */
  private void refuse(@Nullable Message message, ResponseErrorCode code, String why) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(message instanceof RequestMessage request ? request.getRawId() : null);
    response.setError(new ResponseError(code, why, null));
    output.consume(response);
  }

  private static void log(String what, Throwable cause) {
    Logger.getLogger("graphbase").warning(what + ": " + cause);
  }
}
