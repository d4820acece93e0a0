package org.graphbase.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graphbase.GraphBase;
import org.graphbase.exchange.Exchange;
import org.graphbase.exchange.GraphFormat;
import org.graphbase.generate.GeneratorHelp;
import org.graphbase.support.Progress;

/** The inputs that fuzzing starts from: the examples, their exports, and those in fuzz/seeds. */
final class Seeds {
  private Seeds() {}

  /** Writes a folder of seeds for each target, into the given folder. */
  public static void main(String[] arguments) throws IOException {
    for (String target : Target.ALL.keySet()) {
      Path folder = Files.createDirectories(Path.of(arguments[0], target));
      List<byte[]> seeds = of(target);
      for (int number = 0; number < seeds.size(); number++) {
        Files.write(folder.resolve("seed" + number), seeds.get(number));
      }
    }
  }

  static List<byte[]> of(String target) throws IOException {
    List<byte[]> seeds = new ArrayList<>(files(Path.of("seeds", target), ""));
    GraphFormat format = GraphFormat.named(target);
    Path examples = Path.of("../examples");
    if (format != null) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Exchange.write(GraphBase.restore(examples.resolve("house.gb")), format, out, Progress.NONE);
      seeds.add(out.toByteArray());
    } else if (target.equals("guess")) {
      for (GraphFormat any : GraphFormat.values()) {
        seeds.addAll(of(any.id()));
      }
    } else if (target.equals("expression")) {
      GeneratorHelp.all().forEach(generator -> seeds.add(generator.sample().getBytes(UTF_8)));
    } else if (target.equals("ambit")) {
      seeds.addAll(files(examples, ".ambit"));
    } else {
      seeds.addAll(files(Path.of("seeds", "gb"), ""));
      seeds.addAll(files(examples, ".gb"));
    }
    if (target.equals("edits")) {
      String edit = String.join(FileChecks.MARK, "", "V1", "V2", "");
      seeds.replaceAll(seed -> new String(seed, UTF_8).replace("V1", edit).getBytes(UTF_8));
    }
    return seeds;
  }

  /**
   * The contents of the files in a folder that have this ending, sorted by name; none if the folder
   * does not exist.
   */
  static List<byte[]> files(Path folder, String ending) throws IOException {
    List<byte[]> contents = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.filter(one -> one.toString().endsWith(ending)).sorted().toList()) {
          contents.add(Files.readAllBytes(file));
        }
      }
    }
    return contents;
  }
}
