package org.graphbase.cli;

import java.io.File;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.graphbase.exchange.Exchange;
import org.graphbase.exchange.GraphFormat;
import org.graphbase.exchange.ImportOptions;
import org.graphbase.exchange.Imported;
import org.graphbase.format.GraphFile;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Convert between .gb and other graph formats.",
    footer = {
      "",
      "The formats are "
          + ConvertCommand.FORMATS
          + ". Whatever is dropped or changed is reported on standard error.",
      "",
      "Examples:",
      "  graphbase convert roads.csv roads.gb",
      "  graphbase convert links.edges links.gb --directed",
      "  graphbase convert kite.gb - --to dot | dot -Tsvg > kite.svg"
    })
final class ConvertCommand implements Subcommand {
  static final String FORMATS =
      "gb, graphml, dot or gv, gml, g6, s6, dimacs, and the edge lists csv, tsv and edges";

  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "The file to read, or - for standard input.")
  String in;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The file to write, or - for standard output.")
  String out;

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description = "The format of IN, if not its extension.")
  @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "The format of OUT, if not its extension.")
  @Nullable String to;

  @Option(names = "--directed", description = "Read each row of an edge list as one arc.")
  boolean directed;

  @Option(
      names = "--header",
      negatable = true,
      description =
          "Whether the first row of an edge list names its columns. By default, that is detected.")
  @Nullable Boolean header;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The code page of IN, such as windows-1250, if it is not Unicode or windows-1252.")
  @Nullable String encoding;

  @Option(
      names = "--keep-unicode",
      description =
          "Keep accents and other scripts in a .gb file. The C library reads them, but saves each byte as ?.")
  boolean unicode;

  @Override
  public int execute(Console console) {
    GraphFormat source = format(in, from, "--from");
    GraphFormat target = format(out, to, "--to");
    if (Output.isSameFile(in, out)) {
      throw new Failure(Exit.BAD_CALL, in + " is both IN and OUT. Give another file to write.");
    } else if (source == null && (directed || header != null || encoding != null)) {
      throw new Failure(
          Exit.BAD_CALL,
          "--directed, --header and --encoding describe a file that is not a .gb file.");
    }
    ImportOptions options =
        ImportOptions.DEFAULT
            .withDirected(directed)
            .withHeader(header)
            .withEncoding(charset())
            .withUnicode(unicode || target != null);
    Input input = new Input(console, in);
    List<String> notes = new ArrayList<>();
    try {
      GraphFile file;
      if (source == null) {
        file = input.restore();
      } else {
        options = in.equals("-") ? options : options.withFileName(new File(in).getName());
        Imported imported = Exchange.read(input.bytes(), source, options, console.progress());
        notes.addAll(imported.notes());
        file = GraphFile.of(imported.graph());
      }
      if (target == null) {
        Output.save(console, out, file);
      } else {
        Output.write(
            console,
            out,
            stream -> notes.addAll(Exchange.write(file, target, stream, console.progress())));
      }
    } catch (GraphBaseException e) {
      throw new Failure(Exit.BAD_INPUT, input.name() + ": " + e.getMessage());
    }
    notes.forEach(note -> console.note("graphbase: warning: " + note));
    return Exit.OK;
  }

  /** The format of an argument; null for .gb. */
  private static @Nullable GraphFormat format(String file, @Nullable String given, String option) {
    String name = given == null ? file : "." + given;
    GraphFormat format = GraphFormat.ofFile(name);
    if (format != null || name.toLowerCase(Locale.ROOT).endsWith(".gb")) {
      return format;
    }
    throw new Failure(
        Exit.BAD_CALL,
        (given == null
                ? "The name " + Words.printable(file) + " does not tell a format, so give " + option
                : Words.shown(given) + " is not a format")
            + ". The formats are "
            + FORMATS
            + ".");
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException unknown) {
      throw new Failure(
          Exit.BAD_CALL, "--encoding needs a name such as windows-1250, not " + encoding + ".");
    }
  }
}
