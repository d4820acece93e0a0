package org.graphbase.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.graphbase.server.protocol.Failures;
import org.graphbase.server.protocol.Threads;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What LSP promises a client about the order of messages, bad ones, and the codes of errors. */
@Timeout(60)
class ProtocolTest {
  private static final String INITIALIZE =
      "{'id':1,'method':'initialize','params':{'capabilities':{}}}";
  private static final String SHUTDOWN = "{'id':2,'method':'shutdown'}";
  private static final String OPEN =
      "{'method':'textDocument/didOpen','params':{'textDocument':{'uri':'untitled:a','languageId':'graphbase','version':1,'text':''}}}";
  private static final String FOLDS =
      "{'id':3,'method':'textDocument/foldingRange','params':{'textDocument':{'uri':'untitled:a'}}}";

  private OutputStream toServer;
  private Frames fromServer;

  @BeforeEach
  void start() throws IOException {
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    toServer = Channels.newOutputStream(up.sink());
    fromServer = new Frames(Channels.newInputStream(down.source()));
    Threads.named("test-server")
        .newThread(
            () ->
                Server.serve(
                    Channels.newInputStream(up.source()),
                    Channels.newOutputStream(down.sink()),
                    "test",
                    0))
        .start();
  }

  @AfterEach
  void stop() throws IOException {
    toServer.close();
  }

  @Test
  void takesNothingBeforeInitialize() throws IOException {
    assertThat(errorCode(FOLDS)).isEqualTo(-32002);
    assertThat(errorCode(SHUTDOWN)).isEqualTo(-32002);
    send(OPEN);
    assertThat(answer(INITIALIZE).has("result")).isTrue();
    assertThat(answer(FOLDS).get("result").isJsonNull()).isTrue();
  }

  @Test
  void isInitializedOnlyOnce() throws IOException {
    answer(INITIALIZE);
    assertThat(errorCode(INITIALIZE)).isEqualTo(-32600);
  }

  @Test
  void takesNothingAfterShutdown() throws IOException {
    answer(INITIALIZE);
    assertThat(answer(SHUTDOWN).get("result").isJsonNull()).isTrue();
    assertThat(errorCode(FOLDS)).isEqualTo(-32600);
    assertThat(errorCode(SHUTDOWN)).isEqualTo(-32600);
    assertThat(errorCode(INITIALIZE)).isEqualTo(-32600);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          -32700 | {not json
          -32700 | {'id':4,'method':'textDocument/hover','params':{'position':
          -32600 | {}
          -32600 | []
          -32601 | {'id':4,'method':'textDocument/moniker','params':{}}
          -32601 | {'id':4,'method':'completionItem/resolve','params':{'label':'a'}}
          -32601 | {'id':4,'method':'$/unknown'}
          -32602 | {'id':4,'method':'textDocument/hover'}
          -32602 | {'id':4,'method':'textDocument/hover','params':{}}
          -32602 | {'id':4,'method':'textDocument/hover','params':{'textDocument':7}}
          -32602 | {'id':4,'method':'textDocument/hover','params':{'textDocument':{'uri':'untitled:a'}}}
          -32602 | {'id':4,'method':'textDocument/inlayHint','params':{'textDocument':{'uri':'untitled:a'}}}
          -32602 | {'id':4,'method':'workspace/executeCommand','params':{}}
          -32602 | {'id':4,'method':'workspace/executeCommand','params':{'command':'none'}}
          -32602 | {'id':4,'method':'workspace/executeCommand','params':{'command':'graphbase.restore'}}
          -32803 | {'id':4,'method':'workspace/executeCommand','params':{'command':'graphbase.restore','arguments':['untitled:a']}}
          """)
  void answersWithTheStandardCode(int code, String message) throws IOException {
    answer(INITIALIZE);
    send(OPEN);
    assertThat(errorCode(message)).isEqualTo(code);
  }

  @Test
  void aFaultOfOursShowsNoException() {
    ResponseError error = Failures.error(new IllegalStateException("made by a test"));
    assertThat(error.getCode()).isEqualTo(-32603);
    assertThat(error.getMessage()).contains("log").doesNotContain("Exception");
    assertThat(error.getData()).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{not json",
        "",
        "[]",
        "null",
        "{}",
        "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didOpen\"}",
        "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didChange\",\"params\":{\"textDocument\":7}}",
        "{\"jsonrpc\":\"2.0\",\"id\":900,\"method\":\"textDocument/hover\",\"params\":{}}",
        "{\"jsonrpc\":\"2.0\",\"id\":901,\"method\":\"no/such\"}",
        "{\"jsonrpc\":\"2.0\",\"id\":902,\"result\":1}"
      })
  void survivesAMalformedMessage(String body) throws IOException {
    assertSurvives("Content-Length: " + body.length() + "\r\n\r\n" + body);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hello\r\n\r\n",
        "Content-Length: many\r\n\r\n",
        "Content-Length: -5\r\n\r\n",
        "Content-Length: 2\r\nContent-Type: a; charset=none\r\n\r\n{}",
        "stray"
      })
  void survivesAMalformedFrame(String frame) throws IOException {
    assertSurvives(frame);
  }

  @Test
  void survivesJsonThatNestsTooDeep() throws IOException {
    String body =
        "{\"jsonrpc\":\"2.0\",\"method\":\"workspace/didChangeConfiguration\",\"params\":{\"settings\":"
            + "[".repeat(100_000)
            + "}}";
    assertSurvives("Content-Length: " + body.length() + "\r\n\r\n" + body);
  }

  private void assertSurvives(String bytes) throws IOException {
    answer(INITIALIZE);
    toServer.write(bytes.getBytes(UTF_8));
    send(OPEN);
    send(FOLDS);
    JsonObject response;
    do {
      response = nextResponse();
    } while (!response.get("id").equals(new JsonPrimitive(3)));
    assertThat(response.getAsJsonArray("result")).isEmpty();
  }

  private int errorCode(String message) throws IOException {
    JsonObject error = answer(message).getAsJsonObject("error");
    assertThat(error.toString()).doesNotContain("Exception", "java.");
    return error.get("code").getAsInt();
  }

  private JsonObject answer(String message) throws IOException {
    send(message);
    return nextResponse();
  }

  /** Passes over notifications. */
  private JsonObject nextResponse() throws IOException {
    while (fromServer.advance()) {
      JsonObject next =
          JsonParser.parseString(new String(fromServer.readBody(), UTF_8)).getAsJsonObject();
      if (next.has("id")) {
        return next;
      }
    }
    throw new AssertionError("The server ended");
  }

  private void send(String message) throws IOException {
    String json = message.replace('\'', '"');
    toServer.write(("Content-Length: " + json.length() + "\r\n\r\n" + json).getBytes(UTF_8));
  }
}
