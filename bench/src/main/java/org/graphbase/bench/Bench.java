package org.graphbase.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench/run",
    description = {
      "Times GraphBase Tools beside its peers, and prints a table in Markdown.",
      "bench/run jmh [PATTERN] runs the benchmarks of the hot loops instead."
    },
    footer = {"", "bench/README.md has the method, and what each peer must do."})
public final class Bench implements Callable<Integer> {
  @Parameters(paramLabel = "ROW", description = "Only the rows whose names start like this.")
  List<String> wanted = new ArrayList<>();

  @Option(names = "--list", description = "List the rows.")
  boolean list;

  @Option(
      names = "--peer",
      paramLabel = "NAME=COMMAND",
      description =
          "A shell command, in which {in} and {out} stand for files. The names are restore,"
              + " resave, generate, trees, count, linbox, superlu, plane, graphml, edges, pairs and sfdp. A row without its peer has no ratio.")
  Map<Peer, String> peers = new EnumMap<>(Peer.class);

  @Option(names = "--runs", description = "How often to run each command. Default: 5.")
  int runs = 5;

  @Option(
      names = "--once-over",
      paramLabel = "SECONDS",
      description = "Run a peer only once if it takes longer than this. Default: 10.")
  double onceOver = 10;

  @Option(
      names = "--work",
      paramLabel = "FOLDER",
      description = "Where the input files are kept, 1 GB in all. Default: bench/target/work.")
  Path work = Lab.ROOT.resolve("bench/target/work");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private Bench() {}

  public static void main(String[] arguments) throws Exception {
    if (arguments.length > 0 && arguments[0].equals("jmh")) {
      org.openjdk.jmh.Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
    } else {
      CommandLine line = new CommandLine(new Bench()).setCaseInsensitiveEnumValuesAllowed(true);
      System.exit(line.execute(arguments));
    }
  }

  @Override
  public Integer call() throws Exception {
    Lab lab = new Lab(work.toAbsolutePath(), peers, Math.max(1, runs), onceOver);
    List<Row> rows = new ArrayList<>(new CommandRows(lab).rows());
    rows.addAll(new TreeRows(lab).rows());
    rows.addAll(new ExchangeRows(lab).rows());
    rows.addAll(new ServerRows(lab).rows());
    rows.addAll(AmbitRows.rows());
    for (String start : wanted) {
      if (rows.stream().noneMatch(row -> row.name().startsWith(start))) {
        System.err.println("No row is named " + start + "; --list has their names.");
        return 2;
      }
    }
    rows.removeIf(row -> !wanted.isEmpty() && wanted.stream().noneMatch(row.name()::startsWith));
    if (list) {
      rows.forEach(row -> System.out.printf("%-20s %s%n", row.name(), row.work()));
      return 0;
    }
    lab.prepare();
    return Table.print(rows) ? 0 : 1;
  }
}
