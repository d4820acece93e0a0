package org.graphbase.server.commands;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphbase.FileFormat;
import org.graphbase.exchange.Exchange;
import org.graphbase.exchange.GraphFormat;
import org.graphbase.exchange.GraphReading;
import org.graphbase.exchange.ImportOptions;
import org.graphbase.graph.Graph;
import org.graphbase.ide.BoundedText;
import org.graphbase.io.Source;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.Handler;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Note;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** Lists the other formats, imports a file from one, and exports the unsaved text to one. */
public final class ExchangeCommands {
  static final String FORMATS = "graphbase.listFormats";
  static final String IMPORT = "graphbase.import";
  static final String EXPORT = "graphbase.export";

  /**
   * The longest text that is sent to the editor. For a longer one, the editor must name a file to
   * write.
   */
  private static final int MAX_TEXT = 20_000_000;

  private ExchangeCommands() {}

  public static Map<String, Handler> handlers() {
    return Map.of(
        FORMATS, call -> Arrays.stream(GraphFormat.values()).map(ExchangeCommands::entry).toList(),
        IMPORT, ExchangeCommands::importFile,
        EXPORT, ExchangeCommands::export);
  }

  private static Map<String, Object> entry(GraphFormat format) {
    return Map.of(
        "id", format.id(),
        "title", format.title(),
        "extensions", format.extensions(),
        "needsDirection", format.isEdgeList());
  }

  private static Object importFile(Call call) {
    Path source = Call.path(call.uri());
    JsonObject options = options(call.arguments().json(1));
    String target = option(options, "target");
    if (target != null) {
      refuseSameFile(source, Call.path(target));
    }
    GraphReading imported = read(source, options, call);
    Graph graph = imported.graph();
    Map<String, Object> result = new LinkedHashMap<>(Map.of("n", graph.n(), "m", graph.m()));
    String message =
        "Imported "
            + name(source)
            + ": "
            + Words.count(graph.n(), "vertex", "vertices")
            + ", "
            + Words.count(graph.m(), "arc")
            + ".";
    List<Note> all =
        Stream.concat(imported.notes().stream(), Stream.of(imported.summary())).toList();
    List<String> sentences = all.stream().map(Note::text).toList();
    result.put("reading", imported.summary().text());
    // The options that the notes advise, so that a client can offer them.
    Map<String, String> advised = new LinkedHashMap<>();
    for (Note note : all) {
      if (note.advice() != null) {
        advised.merge(
            note.advice().option(),
            note.value(),
            (first, later) -> first.isEmpty() ? later : first);
      }
    }
    result.put("alternatives", List.copyOf(advised.keySet()));
    advised.values().removeIf(String::isEmpty);
    result.put("suggestions", advised);
    if (target != null) {
      call.save(target, graph);
    } else {
      String text = BoundedText.of(graph, MAX_TEXT, Progress.NONE);
      if (text == null) {
        message = name(source) + " is too large to import as text: give a file to write.";
      } else {
        result.put("text", text);
      }
    }
    return finish(call, result, message, sentences, imported.imported().notes());
  }

  private static GraphReading read(Path source, JsonObject options, Call call) {
    String given = option(options, "format");
    GraphFormat format = given == null ? GraphFormat.ofFile(name(source)) : format(given, source);
    String header = option(options, "header");
    ImportOptions chosen =
        ImportOptions.DEFAULT
            .withFileName(String.valueOf(source.getFileName()))
            .withDirected(Boolean.parseBoolean(option(options, "directed")))
            .withUndirected(Boolean.parseBoolean(option(options, "undirected")))
            .withParallel(Boolean.parseBoolean(option(options, "parallel")))
            .withLengthsFrom(option(options, "lengthFrom"))
            .withHeader(header == null ? null : Boolean.valueOf(header))
            .withEncoding(charset(option(options, "encoding")))
            .withUnicode(Boolean.parseBoolean(option(options, "keepUnicode")));
    String scale = option(options, "scale");
    String fields = option(options, "fields");
    String table = option(options, "vertices");
    chosen = fields == null ? chosen : chosen.withFields(fields);
    chosen =
        table == null
            ? chosen
            : chosen.withVertexTable(call.read(table, path -> Source.of(path).bytes()));
    byte[] content = call.read(call.uri(), path -> Source.of(path).bytes());
    chosen = scale == null ? chosen : chosen.withScale(scale(scale));
    try {
      return Exchange.readings(content, format, chosen, false, call.progress()).next();
    } catch (GraphBaseException e) {
      throw new GraphBaseException(name(source) + ": " + e.getMessage(), e);
    }
  }

  private static Object export(Call call) {
    String target = call.arguments().string(1, "the URI of the file to write");
    Path path = Call.path(target);
    GraphFormat format = format(call.arguments().optionalString(2, "the format"), path);
    if (call.uri().startsWith("file:")) {
      refuseSameFile(Call.path(call.uri()), path);
    }
    List<String> notes =
        call.save(target, call.document().commentedGraph(), new FileFormat(format));
    return finish(
        call, new LinkedHashMap<>(), "Exported the graph to " + name(path) + ".", notes, notes);
  }

  private static Object finish(
      Call call,
      Map<String, Object> result,
      String message,
      List<String> shown,
      List<String> notes) {
    call.show((message + " " + String.join(" ", shown)).strip());
    result.put("notes", notes);
    result.put("message", message);
    return result;
  }

  private static GraphFormat format(@Nullable String given, Path file) {
    GraphFormat format = given == null ? GraphFormat.ofFile(name(file)) : GraphFormat.named(given);
    if (format == null) {
      List<String> ids = Arrays.stream(GraphFormat.values()).map(GraphFormat::id).toList();
      throw new GraphBaseException(
          (given == null ? name(file) : Words.shown(given))
              + " names none of the formats "
              + String.join(", ", ids)
              + ".");
    }
    return format;
  }

  private static void refuseSameFile(Path source, Path target) {
    try {
      if (Files.isSameFile(source, target)) {
        throw new GraphBaseException(name(source) + " would replace itself. Choose another file.");
      }
    } catch (IOException absent) {
      // A file that does not exist yet is not the source.
    }
  }

  private static JsonObject options(@Nullable JsonElement argument) {
    if (argument != null && !argument.isJsonObject()) {
      throw new GraphBaseException("Argument 2 of " + IMPORT + ", the options, must be an object.");
    }
    return argument == null ? new JsonObject() : argument.getAsJsonObject();
  }

  private static @Nullable String option(JsonObject options, String name) {
    return options.get(name) instanceof JsonPrimitive value ? value.getAsString() : null;
  }

  private static BigDecimal scale(String number) {
    try {
      return new BigDecimal(number);
    } catch (NumberFormatException e) {
      throw new GraphBaseException("The scale must be a number, such as 1000.", e);
    }
  }

  private static @Nullable Charset charset(@Nullable String name) {
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new GraphBaseException("The encoding " + name + " is unknown.", unknown);
    }
  }

  private static String name(Path file) {
    return Words.printable(String.valueOf(file.getFileName()));
  }
}
