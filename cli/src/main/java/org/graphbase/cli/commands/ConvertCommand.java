package org.graphbase.cli.commands;

import java.io.File;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.graphbase.cli.arguments.Flag;
import org.graphbase.cli.arguments.Operand;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.cli.files.Input;
import org.graphbase.cli.files.Output;
import org.graphbase.exchange.Exchange;
import org.graphbase.exchange.GraphFormat;
import org.graphbase.exchange.ImportOptions;
import org.graphbase.exchange.Imported;
import org.graphbase.exchange.common.ImportAdvice;
import org.graphbase.format.GraphFile;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

final class ConvertCommand extends Subcommand {
  private static final String FORMATS =
      "gb, graphml, dot or gv, gml, g6, s6, dimacs, and the edge lists csv, tsv and edges";

  private final Operand inFile = syntax.operand("IN", "The file to read, or - for standard input.");

  private final Operand outFile =
      syntax.operand("OUT", "The file to write, or - for standard output.");

  private final ValueOption from =
      syntax.option("--from", "FORMAT", "The format of IN, if not its extension.");

  private final ValueOption to =
      syntax.option("--to", "FORMAT", "The format of OUT, if not its extension.");

  private final Flag directed =
      syntax.flag("--directed", "Read each row of an edge list as one arc.");

  private final Flag header =
      syntax.negatableFlag(
          "--header",
          "Whether the first row of an edge list names its columns. By default, that is detected.");

  private final ValueOption encoding =
      syntax.option(
          "--encoding",
          "NAME",
          "The code page of IN, such as windows-1250, if it is not Unicode or windows-1252.");

  private final Flag unicode =
      syntax.flag(
          "--keep-unicode",
          "Keep accents and other scripts in a .gb file. The C library reads them, but saves each byte as ?.");

  ConvertCommand() {
    super(
        "convert",
        "Convert between .gb and other graph formats.",
        "The formats are "
            + FORMATS
            + ". Whatever is dropped or changed is reported on standard error.\n\n"
            + """
        Examples:
          graphbase convert roads.csv roads.gb
          graphbase convert links.edges links.gb --directed
          graphbase convert kite.gb - --to dot | dot -Tsvg > kite.svg
        """);
  }

  @Override
  int execute(Console console) {
    String in = inFile.value();
    String out = outFile.value();
    GraphFormat source = format(in, from.value(), "--from");
    GraphFormat target = format(out, to.value(), "--to");
    if (Output.isSameFile(in, out)) {
      throw new Failure(Exit.BAD_CALL, in + " is both IN and OUT. Give another file to write.");
    } else if (source == null && (directed.isOn() || header.isGiven() || encoding.isGiven())) {
      throw new Failure(
          Exit.BAD_CALL,
          "--directed, --header and --encoding describe a file that is not a .gb file.");
    }
    ImportOptions options =
        ImportOptions.DEFAULT
            .withDirected(directed.isOn())
            .withHeader(header.state())
            .withEncoding(charset())
            .withUnicode(unicode.isOn() || target != null);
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
    notes.forEach(note -> console.note("graphbase: warning: " + withFlag(note)));
    return Exit.OK;
  }

  /** A note whose advice, if it has any, names the flag to give. */
  private static String withFlag(String note) {
    ImportAdvice advice = ImportAdvice.in(note);
    return advice == null
        ? note
        : note.substring(0, note.length() - advice.words().length())
            + "give --"
            + advice.option()
            + ".";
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
    String name = encoding.value();
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new Failure(
          Exit.BAD_CALL, "--encoding needs a name such as windows-1250, not " + name + ".");
    }
  }
}
