package org.graphbase.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.bench.Job.Outcome;
import org.graphbase.bench.Row.Figures;
import org.jspecify.annotations.Nullable;

/** What the rows share in one run: the commands, the input files and the way of timing. */
final class Lab {
  static final Path ROOT = Path.of(System.getProperty("graphbase.root", "")).toAbsolutePath();

  final int runs;
  private final Path work;
  private final Map<Peer, String> peers;
  private final double onceOver;
  private final Map<Job, Outcome> slowPeers = new HashMap<>();

  Lab(Path work, Map<Peer, String> peers, int runs, double onceOver) {
    this.work = work;
    this.peers = peers;
    this.runs = runs;
    this.onceOver = onceOver;
  }

  /** The first call after a build makes the class-data archive, which no row should pay for. */
  void prepare() throws IOException, InterruptedException {
    Files.createDirectories(work);
    graphbase("--version").run();
  }

  Path file(Workload input) throws IOException {
    return input.in(work);
  }

  Path output() {
    return work.resolve("output.gb");
  }

  static Job graphbase(Object... arguments) {
    List<String> words = new ArrayList<>(List.of(ROOT.resolve("bin/graphbase").toString()));
    Arrays.stream(arguments).map(Object::toString).forEach(words::add);
    return new Job(words, "");
  }

  static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** A peer's command for an input, or null if that peer was not given. */
  @Nullable Job peer(Peer peer, Workload input) throws IOException {
    return peers.containsKey(peer) ? peer(peer, file(input)) : null;
  }

  @Nullable Job peer(Peer peer, Path input) {
    String command = peers.get(peer);
    if (command == null) {
      return null;
    }
    String script = command.replace("{in}", "\"$1\"").replace("{out}", "\"$2\"");
    String out = work.resolve("peer-output.gb").toString();
    return new Job(List.of("sh", "-c", script, "peer", input.toString(), out), "");
  }

  /** The median times of two commands that take turns, so that both meet the same noise. */
  Figures race(Job ours, @Nullable Job peer, int rounds) throws IOException, InterruptedException {
    double[] our = new double[rounds];
    double[] their = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      our[round] = ours.run().seconds();
      their[round] = peer == null ? Double.NaN : runPeer(peer).seconds();
    }
    return Figures.seconds(percentile(our, 50), percentile(their, 50));
  }

  Figures race(Job ours, @Nullable Job peer) throws IOException, InterruptedException {
    return race(ours, peer, runs);
  }

  /** A race that counts only if the peer prints our number too. */
  Figures raceToAnswer(Job ours, @Nullable Job peer) throws IOException, InterruptedException {
    if (peer != null) {
      List<String> numbers = List.of(runPeer(peer).output().split("\\D+", -1));
      if (!numbers.contains(ours.run().output())) {
        throw new IOException("The peer gives another answer.");
      }
    }
    return race(ours, peer);
  }

  /** A peer's median time, or NaN without a peer. */
  double time(@Nullable Job peer) throws IOException, InterruptedException {
    double[] times = new double[runs];
    for (int round = 0; round < runs; round++) {
      times[round] = peer == null ? Double.NaN : runPeer(peer).seconds();
    }
    return percentile(times, 50);
  }

  static double percentile(double[] figures, int percent) {
    double[] sorted = figures.clone();
    Arrays.sort(sorted);
    return sorted[(sorted.length * percent + 99) / 100 - 1];
  }

  private Outcome runPeer(Job peer) throws IOException, InterruptedException {
    Outcome outcome = slowPeers.get(peer);
    if (outcome == null) {
      outcome = peer.run();
      if (outcome.seconds() > onceOver) {
        slowPeers.put(peer, outcome);
      }
    }
    return outcome;
  }
}
