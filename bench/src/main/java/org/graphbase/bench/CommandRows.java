package org.graphbase.bench;

import static org.graphbase.bench.Lab.graphbase;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphbase.bench.Row.Figures;
import org.graphbase.bench.Row.Unit;

/** The rows that time the command line. */
final class CommandRows {
  private static final long LARGE_BYTES = 50_605_507;

  /** Ten times the records make eleven times the bytes, since references have one more digit. */
  private static final double TENFOLD = 11;

  private static final Path SMALL_FILE = Lab.ROOT.resolve("examples/house.gb");
  private static final Path BROKEN_FILE = Lab.ROOT.resolve("examples/broken.gb");
  private static final Path SMALL_PROGRAM = Lab.ROOT.resolve("examples/reverse-list.ambit");

  private final Lab lab;

  CommandRows(Lab lab) {
    this.lab = lab;
  }

  List<Row> rows() {
    return List.of(
        new Row("generate", "Generate and save the large file", "C", 1 / 15.0, this::generate),
        new Row(
            "generate-plane",
            "Generate and save `plane(200000,0,0,0,0,1)`",
            "C",
            1 / 3.0,
            this::generatePlane),
        new Row("check-large", "`check` it in a 256 MB heap", "C's restore", 1, this::checkLarge),
        new Row("resave", "`resave` it", "C's restore and save", 1, this::resave),
        checkEdited("edited-checksum", "a stale checksum", Damage.RENAMED, 1),
        checkEdited("edited-reference", "one bad reference", Damage.BAD_REFERENCE, 1.5),
        checkEdited("edited-length", "one arc's length changed", Damage.LENGTHENED, 1),
        repair(
            "edited-recover",
            "`recover` it from one stray character in a 512 MB heap",
            "recover",
            Damage.STRAY_CHARACTER,
            512,
            5),
        repair(
            "edited-blanks",
            "`fix` it with a blank line after every line, in three times its size",
            "fix",
            Damage.BLANK_LINES,
            153,
            10),
        small("check-small", "`check` a small file", "check", SMALL_FILE),
        small("json-small", "`check --format json` it", "check", "--format", "json", SMALL_FILE),
        small("info-small", "`info` on it", "info", SMALL_FILE),
        small("fix-small", "`fix` it", "fix", SMALL_FILE, "-o", "-"),
        small("count-small", "`count --root` on it", "count", SMALL_FILE, "--root", "V0"),
        small("trees-small", "`trees --limit 10` on it", "trees", SMALL_FILE, "--limit", "10"),
        small(
            "convert-small",
            "`convert` it to GraphML",
            "convert",
            SMALL_FILE,
            "-",
            "--to",
            "graphml"),
        small("generate-small", "`generate` a small graph", "generate", "board(5,5)"),
        small("ambit-small", "Run a small AMBIT/G program", "ambit", SMALL_PROGRAM),
        small("draw-small", "`draw` the small file", "draw", SMALL_FILE),
        new Row(
            "recover-small",
            "`recover` it from a mistyped reference",
            "a bare JVM",
            4,
            () -> besideBareJvm(graphbase("recover", mistyped(), "-o", "-"))),
        small(
            "check-broken",
            "`check` a small file with five errors",
            graphbase("check", BROKEN_FILE).refusing()),
        small("fix-broken", "`fix` that file", graphbase("fix", BROKEN_FILE, "-o", "-").refusing()),
        small("help", "`--help`", "--help"),
        new Row(
            "tenfold-time",
            "`check` ten times the large file, in ten times the heap",
            "the large file",
            TENFOLD,
            () -> lab.race(checkOfTenfold(), checkOfLarge())),
        new Row(
            "tenfold-memory",
            "The same, peak resident memory",
            "the large file",
            TENFOLD,
            () ->
                new Figures(checkOfTenfold().peakBytes(), checkOfLarge().peakBytes(), Unit.BYTES)));
  }

  private Figures generate() throws Exception {
    Job ours = graphbase("generate", Workload.LARGE_CALL, "-o", lab.output());
    return wroteLargeFile(lab.race(ours, lab.peer(Peer.GENERATE, Workload.LARGE)));
  }

  private Figures generatePlane() throws Exception {
    Job ours = graphbase("generate", "plane(200000,0,0,0,0,1)", "-o", lab.output());
    return lab.race(ours, lab.peer(Peer.PLANE, Workload.GRID_5));
  }

  private Figures resave() throws Exception {
    Job ours = graphbase("resave", lab.file(Workload.LARGE), "-o", lab.output());
    return wroteLargeFile(lab.race(ours, lab.peer(Peer.RESAVE, Workload.LARGE)));
  }

  private Figures wroteLargeFile(Figures figures) throws IOException {
    Path output = lab.output();
    if (Files.size(output) != LARGE_BYTES
        || Files.mismatch(output, lab.file(Workload.LARGE)) >= 0) {
      throw new IOException(output + " is not the large file.");
    }
    Files.delete(output);
    return figures;
  }

  private Figures checkLarge() throws Exception {
    return lab.race(checkOfLarge(), lab.peer(Peer.RESTORE, Workload.LARGE));
  }

  private Row checkEdited(String name, String fault, Damage damage, double target) {
    return new Row(
        name,
        "`check` it with " + fault + ", in a 256 MB heap",
        "C's restore",
        target,
        () ->
            lab.race(
                graphbase("check", damage.of(lab.file(Workload.LARGE))).inHeap(256).refusing(),
                lab.peer(Peer.RESTORE, Workload.LARGE)));
  }

  private Row repair(
      String name, String work, String command, Damage damage, int heap, double target) {
    return new Row(
        name,
        work,
        "C's restore",
        target,
        () -> {
          Job ours = graphbase(command, damage.of(lab.file(Workload.LARGE)), "-o", lab.output());
          return wroteLargeFile(
              lab.race(ours.inHeap(heap), lab.peer(Peer.RESTORE, Workload.LARGE)));
        });
  }

  /** A call whose time is nearly all start-up. */
  private Row small(String name, String work, Object... arguments) {
    return small(name, work, graphbase(arguments));
  }

  private Row small(String name, String work, Job job) {
    return new Row(name, work, "a bare JVM", 4, () -> besideBareJvm(job));
  }

  private Row.Figures besideBareJvm(Job job) throws Exception {
    return lab.race(job, BareJvm.job(), 5 * lab.runs);
  }

  private Path mistyped() throws IOException {
    return Files.writeString(lab.output(), Files.readString(SMALL_FILE).replace("V4,A7", "V44,A7"));
  }

  private Job checkOfLarge() throws IOException {
    return graphbase("check", lab.file(Workload.LARGE)).inHeap(256);
  }

  private Job checkOfTenfold() throws IOException {
    return graphbase("check", lab.file(Workload.TENFOLD)).inHeap(2560);
  }
}
