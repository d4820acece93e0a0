package org.graphbase.cli.commands;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.graphbase.FileFormat;
import org.graphbase.cli.arguments.Flag;
import org.graphbase.cli.arguments.Operand;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.cli.files.GraphOperand;
import org.graphbase.cli.files.Input;
import org.graphbase.cli.files.Output;
import org.graphbase.exchange.ExportOptions;
import org.graphbase.exchange.GraphReading;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;

final class ConvertCommand extends Subcommand {
  private final GraphOperand in = new GraphOperand(syntax, "IN");

  private final Operand outFile =
      syntax.operand("OUT", "The file to write, or - for standard output.");

  private final ValueOption to =
      syntax.option("--to", "FORMAT", "The format of OUT, if not its extension.");

  private final Flag unicode =
      syntax.flag(
          "--keep-unicode",
          "Keep accents and other scripts in a .gb file. The C library reads them, but saves each byte as ?.");

  ConvertCommand() {
    super(
        "convert",
        "Convert between .gb and other graph formats.",
        "The formats are "
            + FileFormat.ALL
            + ", each also with .gz. Whatever is dropped, changed or guessed is reported on standard error."
            + " From a .gb file, --fields names the utility fields, and --vertices is a table to write.\n\n"
            + """
            Examples:
              graphbase convert roads.csv roads.gb --scale 100
              graphbase convert links.edges links.gb --directed
              graphbase convert roads.csv roads.gb --vertices towns.csv --fields w=people
              graphbase convert kite.gb - --to dot | dot -Tsvg > kite.svg
            """);
  }

  @Override
  int execute(Console console) {
    String out = outFile.value();
    FileFormat target =
        to.isGiven()
            ? Failure.ifWrongCall("", () -> FileFormat.named(to.valueOr("")))
            : FileFormat.ofFile(out);
    if (target == null) {
      throw new Failure(
          Exit.BAD_CALL,
          "The name "
              + Words.printable(out)
              + " does not tell a format, so give --to. The formats are "
              + FileFormat.ALL
              + ".");
    }
    String table = in.vertexTable();
    refuseSame(in.value(), "IN", out, "OUT");
    if (table != null) {
      refuseSame(table, "the table of vertices", out, "OUT");
      refuseSame(in.value(), "IN", table, "the table of vertices");
    }
    boolean exporting = target.exchange() != null;
    GraphReading source = in.read(console, unicode.isOn() || exporting, exporting);
    boolean imported = source.isImport();
    ByteArrayOutputStream vertices = new ByteArrayOutputStream();
    try {
      ExportOptions options =
          ExportOptions.DEFAULT.withFields(imported ? source.fields() : in.fields());
      options = imported || table == null ? options : options.withVertexTable(vertices);
      List<String> notes = Output.export(console, out, source::graph, target, options);
      if (!imported && table != null) {
        Output.write(console, table, vertices::writeTo);
      }
      GraphOperand.tell(console, source, notes);
    } catch (GraphBaseException e) {
      throw Failure.of(Exit.BAD_INPUT, Input.name(in.value()) + ": ", e);
    }
    return Exit.OK;
  }

  private static void refuseSame(String one, String role, String other, String otherRole) {
    if (Output.isSameFile(one, other) || (one.equals(other) && !one.equals("-"))) {
      throw new Failure(
          Exit.BAD_CALL,
          one + " is both " + role + " and " + otherRole + ". Give another file to write.");
    }
  }
}
