package org.graphbase.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.graphbase.GraphBase;
import org.graphbase.cli.commands.ProductVersion;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.generate.GeneratorHelp;
import org.graphbase.server.Server;

/**
 * Runs each command on small inputs, so that the JVM loads their classes. The launcher has the JVM
 * keep those in an archive, from which later calls start faster.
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

  static final String PROGRAM =
      """
      ambit 1
      type cell shape rectangle
        next at e -> cell
      tokens
        cell a, b
      rule Link
        a ..next..> b ..next..> a
        success Follow
      rule Follow
        a -next-> cell:?x -next-> ?y
        ?x ..next..> ?x
      """;

  /**
   * Common typing errors, each as a pattern and its replacement, so that the classes of their fixes
   * get loaded.
   */
  private static final String[][] SLIPS = {
    {"ZZZ", "zzz"}, {"\",A", ",A"}, {",A3,", ",A333,"}, {",A3,", ",A2,"}, {"Arcs", "Arks"}
  };

  private final Path folder;

  /** The calls that ended with another exit status than the one expected. */
  private final List<String> surprises = new ArrayList<>();

  private Rehearsal(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws Exception {
    // The calls below have no real streams, and so never ask whether those are a terminal.
    Console.ofProcess().progress();
    runCommands();
    serve();
    loadOurClasses();
    System.exit(0);
  }

  /**
   * Loads every class of ours into the archive. A call that needs one outside it must open the
   * jars, which costs milliseconds.
   */
  private static void loadOurClasses() throws IOException, ReflectiveOperationException {
    for (Class<?> member : List.of(Rehearsal.class, GraphBase.class)) {
      URL own = requireNonNull(member.getResource(member.getSimpleName() + ".class"));
      try (ZipFile jar = ((JarURLConnection) own.openConnection()).getJarFile()) {
        for (ZipEntry entry : Collections.list(jar.entries())) {
          String name = entry.getName().replace('/', '.');
          if (name.endsWith(".class")
              && !name.endsWith("-info.class")
              && !name.contains(".jgrapht.")) {
            Class.forName(name.substring(0, name.lastIndexOf('.')), false, member.getClassLoader());
          }
        }
      }
    }
  }

  /** Returns the calls that did not end as expected, and so may not have loaded their classes. */
  static List<String> runCommands() throws IOException {
    Path folder = Files.createTempDirectory("graphbase");
    try {
      Rehearsal rehearsal = new Rehearsal(folder);
      rehearsal.runAll();
      return rehearsal.surprises;
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  private void runAll() throws IOException {
    String graph = file("graph.gb");
    String out = file("out.gb");
    expect(Exit.OK, "generate", "--list");
    for (GeneratorHelp generator : GeneratorHelp.all()) {
      if (!generator.readsFiles()) {
        expect(Exit.OK, "generate", generator.sample(), "-o", graph);
      }
    }
    expect(Exit.OK, "generate", "random_graph(n=9, m=40, directed=1)", "-o", graph);
    expect(Exit.OK, "count", graph, "--root", "0");
    expect(Exit.OK, "generate", "board(3,3)", "-o", graph);
    for (String command : List.of("check", "info", "count", "trees", "resave", "fix")) {
      expect(Exit.OK, command, graph);
    }
    expect(Exit.OK, "count", graph, "--by-edge");
    expect(Exit.OK, "count", graph, "--estimate", "--weighted", "--forest");
    expect(Exit.OK, "trees", graph, "--random", "2");
    expect(Exit.OK, "trees", graph, "--minimum", "-o", out);
    expect(Exit.OK, "trees", graph, "--summary");
    expect(Exit.OK, "draw", graph, "--layout", "distances");
    expect(Exit.OK, "draw", graph, "--to", "tikz");
    for (String format :
        List.of(
            "graphml", "dot", "gml", "g6", "s6", "dimacs", "csv", "edges", "mtx", "net", "json",
            "gexf", "adjlist", "matrix")) {
      expect(Exit.OK, "convert", graph, file("graph." + format));
      expect(Exit.OK, "convert", file("graph." + format), out);
    }

    Files.writeString(Path.of(graph), Files.readString(Path.of(graph)).replace("board", "edited"));
    expect(Exit.BAD_INPUT, "info", graph);
    expect(Exit.OK, "fix", graph);
    String sound = Files.readString(Path.of(graph));
    for (String slip : List.of("V1x,$1", "V111,$1", "V2,$1", "$0$0", "")) {
      Files.writeString(Path.of(graph), sound.replaceFirst("V1,(.*\n)", slip));
      expect(Exit.BAD_INPUT, "check", graph);
      expect(Exit.OK, "recover", graph);
    }
    for (String[] slip : SLIPS) {
      Files.writeString(Path.of(graph), sound.replaceFirst(slip[0], slip[1]));
      expect(Exit.BAD_INPUT, "check", graph);
      expect(Exit.OK, "recover", graph);
    }
    Files.writeString(Path.of(graph), BROKEN);
    expect(Exit.BAD_INPUT, "check", "--format", "json", graph);
    expect(Exit.BAD_INPUT, "fix", graph);

    String program = Files.writeString(folder.resolve("link.ambit"), PROGRAM).toString();
    expect(Exit.OK, "check", program);
    expect(Exit.OK, "ambit", program);
    expect(Exit.OK, "ambit", program, "--trace", "--show", "-o", out);

    runOnForeignLists();
    runOnLargeFile(graph);
    expect(Exit.OK, "--version");
    expect(Exit.OK, "--help");
    expect(Exit.BAD_CALL, "chek");
    expect(Exit.BAD_CALL, "check", file("absent.gb"));
    expect(Exit.BAD_INPUT, "generate", "bord(3)");
  }

  private void runOnForeignLists() throws IOException {
    for (String list : List.of("1 2\n2 3\n3 1\n", "a,b,1.5\nb,c,2\n")) {
      expect(
          Exit.OK,
          "count",
          Files.writeString(folder.resolve("list.txt"), list).toString(),
          "--root",
          "V0");
    }
  }

  /**
   * Loads the classes that only large files need: work on two cores, and the check without a
   * document.
   */
  private void runOnLargeFile(String graph) throws IOException {
    expect(Exit.OK, "generate", "random_graph(9000,40000)", "-o", graph);
    expect(Exit.OK, "check", graph);
    Files.writeString(
        Path.of(graph), Files.readString(Path.of(graph)).replaceFirst("\nV1", "\nV99991"));
    expect(Exit.BAD_INPUT, "check", graph);
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  private void expect(int status, String... arguments) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Console console = new Console(InputStream.nullInputStream(), nowhere, nowhere, false);
    if (Main.run(console, arguments) != status) {
      surprises.add(String.join(" ", arguments));
    }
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
    Server.serve(new SequenceInputStream(start, end), out, ProductVersion.get(), 0);
  }

  /**
   * Makes an LSP message with its header. The JSON members are given with single quotes in place of
   * double ones.
   */
  static String frame(String members) {
    String json = ("{'jsonrpc':'2.0'," + members + "}").replace('\'', '"');
    return "Content-Length: " + json.length() + "\r\n\r\n" + json;
  }
}
