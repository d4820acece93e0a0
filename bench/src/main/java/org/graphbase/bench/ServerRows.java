package org.graphbase.bench;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.graphbase.bench.LspClient.Answer;
import org.graphbase.bench.Row.Figures;
import org.graphbase.bench.Row.Unit;
import org.jspecify.annotations.Nullable;

/** The rows that time the language server on the large file. Each starts a server of its own. */
final class ServerRows {
  private static final int SAMPLES = 200;
  private static final int SLOW_SAMPLES = 40;

  /** The time in which a user finds the error in a file just opened. */
  private static final int READING_MILLIS = 2000;

  private static final int EDITS = 100_000;
  private static final int SCREEN = 60;

  private final Lab lab;
  private String text = "";
  private List<String> lines = List.of();

  ServerRows(Lab lab) {
    this.lab = lab;
  }

  List<Row> rows() {
    return List.of(
        new Row(
            "lsp-open", "Open the large file, to its diagnostics", "C's restore", 4, this::open),
        typing("lsp-keystroke", "Type a digit", this::digit),
        typing("lsp-newline", "Type a new line", line -> insertion(line, 0, "\n")),
        typing("lsp-delete", "Delete a record", this::deletion),
        asking("lsp-hover", "Hover", "hover", line -> Map.of("position", at(line, 1))),
        asking(
            "lsp-definition", "Definition", "definition", line -> Map.of("position", at(line, 1))),
        asking(
            "lsp-hints",
            "Inlay hints for " + SCREEN + " lines",
            "inlayHint",
            line -> Map.of("range", range(at(line - SCREEN, 0), at(line, 0)))),
        afterEdit(
            "lsp-arc",
            "Hover on an arc",
            "hover",
            (session, line) -> Map.of("position", at(line, lines.get(line).length()))),
        afterEdit(
            "lsp-actions",
            "Code actions at an arc",
            "codeAction",
            (session, line) -> actionsAt(line)),
        afterEdit(
            "lsp-completion",
            "Completion that matches nothing",
            "completion",
            (session, line) -> {
              session.type(insertion(line, 0, "qq"));
              return Map.of("position", at(line, 2));
            }),
        afterEdit(
            "lsp-bulb",
            "Quick fixes at a reference just mistyped",
            "codeAction",
            (session, line) -> {
              session.type(insertion(line, 1, "999999"));
              return actionsAt(line);
            }),
        warned("lsp-mate", "a length just changed", this::digit),
        warned("lsp-list", "a list just broken", this::relinking),
        new Row(
            "lsp-opened",
            "The first quick fixes, in a file opened with a bad reference",
            "C's restore",
            0.1,
            this::firstFixes),
        commas(),
        new Row("lsp-memory", "Live heap after 100,000 edits", "after 10,000", 1.05, this::memory));
  }

  /** An edit, and the one that takes it back. */
  private record Change(Map<String, ?> edit, Map<String, ?> undo) {}

  private interface Sample {
    double seconds(Session session, int number) throws Exception;
  }

  private interface Request {
    Map<String, ?> params(Session session, int line) throws Exception;
  }

  /** A server in a 512 MB heap that has the large file open. */
  private final class Session implements AutoCloseable {
    final Random random = new Random(1);
    final LspClient client;
    final String uri;
    final @Nullable Damage damage;
    int version = 1;
    @Nullable Change typed;

    Session() throws IOException, InterruptedException {
      this("", null);
    }

    Session(String options, @Nullable Damage damage) throws IOException, InterruptedException {
      this.damage = damage;
      Path file = damage == null ? lab.file(Workload.LARGE) : damage.of(lab.file(Workload.LARGE));
      text = Files.readString(file);
      lines = text.lines().toList();
      uri = file.toUri().toString();
      client = new LspClient(Lab.graphbase("lsp").inHeap(512).with(options));
    }

    Answer open() throws IOException, InterruptedException {
      Map<String, ?> document =
          Map.of("uri", uri, "languageId", "graphbase", "version", version, "text", text);
      client.send("textDocument/didOpen", Map.of("textDocument", document));
      return awaitDiagnostics(damage != null);
    }

    /** Makes an edit in a damaged file, in place of the last one, and waits for its diagnostics. */
    double type(Change change) throws IOException, InterruptedException {
      if (typed != null) {
        change(typed.undo());
        awaitDiagnostics(true);
      }
      typed = change;
      change(change.edit());
      return awaitDiagnostics(true).seconds();
    }

    void change(Map<String, ?> edit) throws IOException {
      Map<String, ?> document = Map.of("uri", uri, "version", ++version);
      client.send(
          "textDocument/didChange",
          Map.of("textDocument", document, "contentChanges", List.of(edit)));
    }

    Answer awaitDiagnostics(boolean expected) throws IOException, InterruptedException {
      Answer answer = client.diagnostics(version);
      if (answer.message().getAsJsonArray("diagnostics").isEmpty() == expected) {
        throw new IOException("These diagnostics are wrong: " + answer.message());
      }
      return answer;
    }

    /** Times the request for the fixes of the first of some diagnostics. */
    double fixes(Answer diagnostics) throws IOException, InterruptedException {
      JsonObject first =
          diagnostics.message().getAsJsonArray("diagnostics").get(0).getAsJsonObject();
      Map<String, ?> params =
          Map.of(
              "textDocument",
              Map.of("uri", uri),
              "range",
              first.get("range"),
              "context",
              Map.of("diagnostics", List.of(first)));
      return client
          .request("textDocument/codeAction", params)
          .requireResult("codeAction")
          .seconds();
    }

    /** Any line of a vertex or an arc that is in use. */
    int anyRecord() {
      while (true) {
        int line = SCREEN + random.nextInt(lines.size() - SCREEN);
        if (lines.get(line).matches("V\\d.*|\"\\d.*")) {
          return line;
        }
      }
    }

    int anyArc() {
      int line = anyRecord();
      return lines.get(line).startsWith("V") ? line : anyArc();
    }

    @Override
    public void close() {
      client.close();
    }
  }

  private Figures open() throws Exception {
    double[] times = new double[lab.runs];
    for (int run = 0; run < times.length; run++) {
      try (Session session = new Session()) {
        times[run] = session.open().seconds();
      }
    }
    return besideRestore(Lab.percentile(times, 50));
  }

  private Row typing(String name, String work, IntFunction<Change> changeAt) {
    Change[] last = new Change[1];
    return latency(
        name,
        work + ", to its diagnostics",
        (session, number) -> {
          boolean undo = number % 2 == 1;
          if (!undo) {
            last[0] = changeAt.apply(session.anyRecord());
          }
          session.change(undo ? last[0].undo() : last[0].edit());
          return session.awaitDiagnostics(!undo).seconds();
        });
  }

  /** Every tenth request follows an edit, so that no answer can rest on one version's caches. */
  private Row asking(
      String name, String work, String method, IntFunction<Map<String, ?>> paramsAt) {
    return latency(
        name,
        work,
        (session, number) -> {
          if (number % 10 == 9) {
            Change change = digit(session.anyRecord());
            session.change(change.edit());
            session.change(change.undo());
            session.awaitDiagnostics(false);
          }
          Map<String, Object> params = new HashMap<>(paramsAt.apply(session.anyRecord()));
          params.put("textDocument", Map.of("uri", session.uri));
          return session
              .client
              .request("textDocument/" + method, params)
              .requireResult(method)
              .seconds();
        });
  }

  /** A request at a random arc of a file that has been edited, and is edited again now and then. */
  private Row afterEdit(String name, String work, String method, Request request) {
    return latency(
        name,
        work + ", in an edited file",
        Damage.RENAMED,
        0.1,
        (session, number) -> {
          if (number % 10 == 9) {
            session.type(digit(session.anyRecord()));
          }
          Map<String, Object> params = new HashMap<>(request.params(session, session.anyArc()));
          params.put("textDocument", Map.of("uri", session.uri));
          return session
              .client
              .request("textDocument/" + method, params)
              .requireResult(method)
              .seconds();
        });
  }

  /** The fixes are asked for the moment that the warning about the whole graph arrives. */
  private Row warned(String name, String slip, IntFunction<Change> changeAt) {
    return new Row(
        name,
        "Quick fixes at " + slip + ", in an edited file (median)",
        "C's restore",
        0.1,
        () -> {
          double[] times = new double[SLOW_SAMPLES];
          try (Session session = new Session("", Damage.RENAMED)) {
            session.open();
            for (int number = 0; number < times.length; number++) {
              session.type(changeAt.apply(session.anyArc()));
              times[number] = session.fixes(session.client.diagnostics(session.version));
            }
          }
          return besideRestore(Lab.percentile(times, 50));
        });
  }

  private Figures firstFixes() throws Exception {
    double[] times = new double[lab.runs];
    for (int run = 0; run < times.length; run++) {
      try (Session session = new Session("", Damage.BAD_REFERENCE)) {
        Answer diagnostics = session.open();
        Thread.sleep(READING_MILLIS);
        times[run] = session.fixes(diagnostics);
      }
    }
    return besideRestore(Lab.percentile(times, 50));
  }

  private Row commas() {
    return latency(
        "lsp-commas",
        "Type a digit where every record ends in a comma, to its diagnostics",
        Damage.COMMAS,
        1 / 30.0,
        (session, number) -> session.type(insertion(session.anyArc(), 1, "1")));
  }

  private static Map<String, ?> actionsAt(int line) {
    return Map.of(
        "range", range(at(line, 1), at(line, 1)), "context", Map.of("diagnostics", List.of()));
  }

  /**
   * Samples come at a fast typist's pace, with pauses in which the server starts its slow checks.
   */
  private Row latency(String name, String work, Sample sample) {
    return latency(name, work, null, 1 / 30.0, sample);
  }

  private Row latency(
      String name, String work, @Nullable Damage damage, double target, Sample sample) {
    return new Row(
        name,
        work + " (95th percentile)",
        "C's restore",
        target,
        () -> {
          double[] times = new double[SAMPLES];
          try (Session session = new Session("", damage)) {
            session.open();
            for (int number = 0; number < SAMPLES; number++) {
              Thread.sleep(number % 25 == 0 ? 500 : 40);
              times[number] = sample.seconds(session, number);
            }
          }
          return besideRestore(Lab.percentile(times, 95));
        });
  }

  private Figures memory() throws Exception {
    // Otherwise a full collection leaves gaps, up to 5% of the old space, that count as live
    // arrays.
    try (Session session = new Session("-XX:MarkSweepDeadRatio=0", null)) {
      session.open();
      long early = heapAfter(session, EDITS / 10);
      return new Figures(heapAfter(session, EDITS - EDITS / 10), early, Unit.BYTES);
    }
  }

  private long heapAfter(Session session, int edits) throws Exception {
    for (int done = 2; done <= edits; done += 2) {
      int line = session.anyRecord();
      Change change = session.random.nextBoolean() ? digit(line) : deletion(line);
      session.change(change.edit());
      session.change(change.undo());
      if (done % 100 == 0) {
        session.awaitDiagnostics(false);
      }
    }
    Thread.sleep(3000);
    String pid = Long.toString(session.client.pid());
    String histogram =
        new Job(List.of(Lab.jdkTool("jcmd"), pid, "GC.class_histogram"), "").run().output();
    // It ends with the total of the live objects' bytes.
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
  }

  private Figures besideRestore(double seconds) throws Exception {
    return Figures.seconds(seconds, lab.time(lab.peer(Peer.RESTORE, Workload.LARGE)));
  }

  private Change digit(int line) {
    return insertion(line, lines.get(line).length(), "7");
  }

  /** Makes an arc lead on to A7, which is in another list. */
  private Change relinking(int line) {
    String arc = lines.get(line);
    int from = arc.indexOf(',') + 1;
    int to = arc.indexOf(',', from);
    return new Change(
        Map.of("range", range(at(line, from), at(line, to)), "text", "A7"),
        Map.of(
            "range", range(at(line, from), at(line, from + 2)), "text", arc.substring(from, to)));
  }

  private Change deletion(int line) {
    Map<String, ?> start = at(line, 0);
    return new Change(
        Map.of("range", range(start, at(line + 1, 0)), "text", ""),
        Map.of("range", range(start, start), "text", lines.get(line) + "\n"));
  }

  private static Change insertion(int line, int column, String typed) {
    Map<String, ?> start = at(line, column);
    Map<String, ?> end = typed.endsWith("\n") ? at(line + 1, 0) : at(line, column + typed.length());
    return new Change(
        Map.of("range", range(start, start), "text", typed),
        Map.of("range", range(start, end), "text", ""));
  }

  private static Map<String, ?> at(int line, int column) {
    return Map.of("line", line, "character", column);
  }

  private static Map<String, ?> range(Map<String, ?> start, Map<String, ?> end) {
    return Map.of("start", start, "end", end);
  }
}
