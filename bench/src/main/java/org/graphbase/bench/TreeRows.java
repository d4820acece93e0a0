package org.graphbase.bench;

import static org.graphbase.bench.Lab.graphbase;

import java.util.List;
import org.graphbase.bench.Row.Figures;

/** The rows about spanning trees. */
final class TreeRows {
  private final Lab lab;

  TreeRows(Lab lab) {
    this.lab = lab;
  }

  List<Row> rows() {
    return List.of(
        trees("trees-grid", "the 5 x 5 grid", Workload.GRID_5),
        trees("trees-complete", "`complete(10)`", Workload.COMPLETE),
        count("count-grid40", "the 40 x 40 grid", Workload.GRID_40, 1 / 50.0),
        new Row(
            "count-grid100",
            "Count the 100 x 100 grid in a 1 GB heap",
            "FLINT on 40 x 40",
            0.1,
            this::countLargeGrid),
        count("count-random", "a random graph of 1,000 vertices", Workload.RANDOM, 1),
        count("count-expander", "a 6-regular expander of 2,000 vertices", Workload.EXPANDER, 1),
        countThin(Workload.PATH),
        countThin(Workload.CIRCUIT),
        countThin(Workload.CACTUS),
        linBox("count-grid40-linbox", "the 40 x 40 grid", Workload.GRID_40, 1 / 10.0),
        count(
            "count-half-flint",
            "1,000 vertices and 250,000 random edges",
            Workload.HALF_FULL,
            1 / 1.25),
        linBox("count-half-linbox", "the same graph", Workload.HALF_FULL, 1 / 1.25),
        linBox("count-dense", "2,000 vertices and a million random edges", Workload.DENSE, 1 / 2.5),
        linBox("count-sparse", "2,000 vertices and 16,000 random edges", Workload.SPARSE, 1 / 4.5),
        besideSmallGrid(
            "count-large", "10,000 vertices and 80,000 random edges", Workload.SPARSE_LARGE, 2),
        besideSmallGrid("count-grid300", "the 300 x 300 grid", Workload.GRID_300, 1),
        besideCheck(
            "count-by-edge",
            "`count --by-edge` of a circuit of a million vertices",
            Workload.CIRCUIT,
            10,
            "count",
            "--by-edge"),
        new Row(
            "estimate",
            "Estimate the count of the 1,000 x 1,000 grid",
            "SuperLU",
            1 / 2.0,
            () ->
                lab.race(
                    graphbase("count", "--estimate", lab.file(Workload.GRID_1000)),
                    lab.peer(Peer.SUPERLU, Workload.GRID_1000))),
        besideCheck(
            "random-tree",
            "Print one random tree of that grid",
            Workload.GRID_1000,
            3,
            "trees",
            "--random=1"));
  }

  private Row linBox(String name, String graph, Workload input, double target) {
    return countBeside(Peer.LINBOX, "LinBox", name, graph, input, target);
  }

  /** A count that no peer finishes in reasonable time. */
  private Row besideSmallGrid(String name, String graph, Workload input, double target) {
    return new Row(
        name,
        "Count " + graph,
        "FLINT on 40 x 40",
        target,
        () ->
            lab.race(graphbase("count", lab.file(input)), lab.peer(Peer.COUNT, Workload.GRID_40)));
  }

  private Row besideCheck(
      String name, String work, Workload input, double target, String command, String option) {
    return new Row(
        name,
        work,
        "`check` of the file",
        target,
        () ->
            lab.race(
                graphbase(command, option, lab.file(input)), graphbase("check", lab.file(input))));
  }

  private Row trees(String name, String graph, Workload input) {
    return new Row(
        name,
        "Visit the trees of " + graph + " on one core",
        "GRAYSPSPAN",
        1,
        () -> {
          Job peer = lab.peer(Peer.TREES, input);
          return lab.raceToAnswer(
              graphbase("trees", "--summary", lab.file(input)).onOneCore(),
              peer == null ? null : peer.onOneCore());
        });
  }

  private Row count(String name, String graph, Workload input, double target) {
    return countBeside(Peer.COUNT, "FLINT", name, graph, input, target);
  }

  private Row countBeside(
      Peer peer, String peerName, String name, String graph, Workload input, double target) {
    return new Row(
        name,
        "Count " + graph,
        peerName,
        target,
        () -> lab.raceToAnswer(graphbase("count", lab.file(input)), lab.peer(peer, input)));
  }

  private Figures countLargeGrid() throws Exception {
    Job ours = graphbase("count", lab.file(Workload.GRID_100)).inHeap(1024);
    return lab.race(ours, lab.peer(Peer.COUNT, Workload.GRID_40));
  }

  private Row countThin(Workload input) {
    return new Row(
        "count-" + input.name(),
        "Count a " + input.name() + " of a million vertices",
        "`check` of the file",
        3,
        () -> lab.race(graphbase("count", lab.file(input)), graphbase("check", lab.file(input))));
  }
}
