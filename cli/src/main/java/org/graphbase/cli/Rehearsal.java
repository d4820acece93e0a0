package org.graphbase.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.graphbase.server.Server;

/**
 * Runs the common commands once on a small graph, so that the JVM loads their classes. The launcher
 * has the JVM keep those in an archive, from which later calls start faster.
 */
final class Rehearsal {
  private static final String BROKEN =
      """
      * GraphBase graph (util_types ZZZZZZZZZZZZZZ,2V,2A)
      "broken",2,2
      * Vertices
      "a", A0
      "b",A1
      * Arcs
      V7,0,1
      V0,0
      * Checksum 1
      """;

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Path file = Files.createTempFile("graphbase", ".gb");
    try {
      String name = file.toString();
      run("generate", "random_graph(9,20,0,0,0,0,0,1,1,1)", "-o", name);
      for (String command : new String[] {"check", "info", "count", "trees", "resave"}) {
        run(command, name);
      }
      Files.writeString(file, BROKEN);
      run("check", "--format", "json", name);
      run("check", name);
      run("fix", name);
      run("--help");
    } finally {
      Files.delete(file);
    }
    serve();
    System.exit(0);
  }

  private static void run(String... arguments) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Main.run(new Console(InputStream.nullInputStream(), nowhere, nowhere, false), arguments);
  }

  private static void serve() {
    String text = BROKEN.replace("\"", "\\\"").replace("\n", "\\n");
    String messages =
        frame("'id':1,'method':'initialize','params':{'capabilities':{'textDocument':{}}}")
            + frame(
                "'method':'textDocument/didOpen','params':{'textDocument':{'uri':'untitled:a.gb',"
                    + "'languageId':'graphbase','version':1,'text':'"
                    + text
                    + "'}}");
    CountDownLatch published = new CountDownLatch(1);
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int oneByte) {}

          @Override
          public void write(byte[] bytes, int from, int length) {
            if (new String(bytes, from, length, UTF_8).contains("publishDiagnostics")) {
              published.countDown();
            }
          }
        };
    // The server ends with its input, so that stays open until the diagnostics have come.
    InputStream end =
        new InputStream() {
          @Override
          public int read(byte[] bytes, int from, int length) {
            return read();
          }

          @Override
          public int read() {
            try {
              var unused = published.await(5, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
              Thread.currentThread().interrupt();
            }
            return -1;
          }
        };
    InputStream start = new ByteArrayInputStream(messages.getBytes(UTF_8));
    Server.serve(new SequenceInputStream(start, end), out, Commands.version());
  }

  private static String frame(String members) {
    String json = ("{'jsonrpc':'2.0'," + members + "}").replace('\'', '"');
    return "Content-Length: " + json.length() + "\r\n\r\n" + json;
  }
}
