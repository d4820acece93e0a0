package org.graphbase.cli.files;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import org.graphbase.cli.arguments.CommandSyntax;
import org.graphbase.cli.arguments.Flag;
import org.graphbase.cli.arguments.Option;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.exchange.ImportOptions;
import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/** The options that say how a file in another format is to be read. */
final class ImportArguments {
  final ValueOption fields;
  final ValueOption vertices;
  private final Flag directed;
  private final Flag undirected;
  private final Flag parallel;
  private final Flag header;
  private final ValueOption encoding;
  private final ValueOption scale;
  private final ValueOption lengthFrom;

  ImportArguments(CommandSyntax syntax) {
    directed =
        syntax.flag("--directed", "Read each entry of an edge list or adjacency list as one arc.");
    undirected =
        syntax.flag("--undirected", "Read each arc as an edge, and two opposite ones as one.");
    parallel = syntax.flag("--parallel", "Read an edge that is listed both ways as two edges.");
    header =
        syntax.negatableFlag(
            "--header",
            "Whether a table's first row names its columns or holds counts. By default, that is detected.");
    encoding =
        syntax.option(
            "--encoding",
            "NAME",
            "The code page, such as windows-1250, if it is not Unicode or windows-1252.");
    scale =
        syntax.option(
            "--scale", "NUMBER", "Multiply each weight by this before it is rounded to a length.");
    lengthFrom =
        syntax.option(
            "--length-from", "NAME", "The attribute or column that has the lengths, or none.");
    fields =
        syntax.option(
            "--fields",
            "LIST",
            "The attributes that go with utility fields, such as u=people,a=year.");
    vertices =
        syntax.option(
            "--vertices", "TABLE", "A CSV file with a row for each vertex of an edge list.");
  }

  /** Refuses the options that mean nothing for a .gb file. */
  void refuseForGraphBase(boolean exporting) {
    for (Option option :
        List.of(
            directed,
            undirected,
            parallel,
            header,
            encoding,
            scale,
            lengthFrom,
            fields,
            vertices)) {
      if (option.isGiven() && !(exporting && (option.equals(fields) || option.equals(vertices)))) {
        throw new Failure(
            Exit.BAD_CALL, option.name() + " describes a file that is not a .gb file.");
      }
    }
  }

  ImportOptions options() {
    if (directed.isOn() && undirected.isOn()) {
      throw new Failure(Exit.BAD_CALL, "--directed cannot go with --undirected.");
    }
    ImportOptions options =
        ImportOptions.DEFAULT
            .withDirected(directed.isOn())
            .withUndirected(undirected.isOn())
            .withParallel(parallel.isOn())
            .withHeader(header.state())
            .withEncoding(charset())
            .withLengthsFrom(lengthFrom.value());
    try {
      options = scale.isGiven() ? options.withScale(new BigDecimal(scale.valueOr(""))) : options;
      options = fields.isGiven() ? options.withFields(fields.valueOr("")) : options;
    } catch (NumberFormatException e) {
      throw new Failure(
          Exit.BAD_CALL, "--scale needs a number such as 1000, not " + scale.value() + ".");
    } catch (GraphBaseException e) {
      throw Failure.of(Exit.BAD_CALL, "", e);
    }
    return options;
  }

  ImportOptions withTable(ImportOptions options, Console console) {
    return vertices.isGiven()
        ? options.withVertexTable(new Input(console, vertices.valueOr("")).bytes())
        : options;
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
