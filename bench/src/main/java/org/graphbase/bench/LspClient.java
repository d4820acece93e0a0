package org.graphbase.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * An editor's side of LSP, over the pipes of a server process. It frames messages itself, so that a
 * time runs from the first byte written to the last byte read, with none of the client's JSON.
 */
final class LspClient implements AutoCloseable {
  /** A message from the server, and the seconds since the client last began to send one. */
  record Answer(JsonObject message, double seconds) {
    Answer requireResult(String method) throws IOException {
      JsonElement result = message.get("result");
      if (result == null || result.isJsonNull() || result.toString().equals("[]")) {
        throw new IOException(method + " has no answer: " + message);
      }
      return this;
    }
  }

  private record Arrival(JsonObject message, long nanos) {}

  private static final Gson GSON = new Gson();

  private final Process server;
  private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
  private long sentNanos;
  private int requests;

  LspClient(Job job) throws IOException, InterruptedException {
    server = job.builder().start();
    Thread reader = new Thread(this::listen);
    reader.setDaemon(true);
    reader.start();
    Map<String, ?> text = Map.of("publishDiagnostics", Map.of("versionSupport", true));
    request("initialize", Map.of("capabilities", Map.of("textDocument", text)));
    send("initialized", Map.of());
  }

  long pid() {
    return server.pid();
  }

  void send(String method, Map<String, ?> params) throws IOException {
    write(Map.of("jsonrpc", "2.0", "method", method, "params", params));
  }

  Answer request(String method, Map<String, ?> params) throws IOException, InterruptedException {
    int id = ++requests;
    write(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", params));
    Answer answer =
        await(reply -> !reply.has("method") && reply.has("id") && reply.get("id").getAsInt() == id);
    if (answer.message().has("error")) {
      throw new IOException(method + " failed: " + answer.message().get("error"));
    }
    return answer;
  }

  /** The first diagnostics for a version; the answer's message is their parameters. */
  Answer diagnostics(int version) throws IOException, InterruptedException {
    Answer answer =
        await(
            message ->
                is(message, "textDocument/publishDiagnostics")
                    && message.getAsJsonObject("params").get("version").getAsInt() == version);
    return new Answer(answer.message().getAsJsonObject("params"), answer.seconds());
  }

  @Override
  public void close() {
    server.destroyForcibly().onExit().join();
  }

  private void write(Map<String, ?> message) throws IOException {
    byte[] body = GSON.toJson(message).getBytes(UTF_8);
    byte[] head = ("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8);
    OutputStream out = server.getOutputStream();
    sentNanos = System.nanoTime();
    out.write(head);
    out.write(body);
    out.flush();
  }

  private Answer await(Predicate<JsonObject> wanted) throws IOException, InterruptedException {
    while (true) {
      Arrival arrival = arrivals.poll(2, TimeUnit.MINUTES);
      if (arrival == null || arrival.message().isEmpty()) {
        throw new IOException("The server has ended, or gives no answer.");
      } else if (is(arrival.message(), "window/showMessage")) {
        throw new IOException("The server says " + arrival.message().get("params"));
      } else if (wanted.test(arrival.message())) {
        return new Answer(arrival.message(), (arrival.nanos() - sentNanos) / 1e9);
      }
    }
  }

  private static boolean is(JsonObject message, String method) {
    JsonElement name = message.get("method");
    return name != null && name.getAsString().equals(method);
  }

  private void listen() {
    InputStream in = server.getInputStream();
    try {
      while (true) {
        byte[] body = in.readNBytes(contentLength(in));
        long nanos = System.nanoTime();
        JsonObject message = JsonParser.parseString(new String(body, UTF_8)).getAsJsonObject();
        arrivals.add(new Arrival(message, nanos));
      }
    } catch (IOException | RuntimeException ended) {
      arrivals.add(new Arrival(new JsonObject(), 0));
    }
  }

  private static int contentLength(InputStream in) throws IOException {
    StringBuilder head = new StringBuilder();
    while (head.indexOf("\r\n\r\n") < 0) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException();
      }
      head.append((char) next);
    }
    return Integer.parseInt(head.toString().replaceAll("(?s).*Content-Length: (\\d+).*", "$1"));
  }
}
