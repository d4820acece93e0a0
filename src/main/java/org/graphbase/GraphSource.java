package org.graphbase;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphbase.document.GraphInput;
import org.graphbase.document.InvalidFileException;
import org.graphbase.exchange.Exchange;
import org.graphbase.exchange.GraphFormat;
import org.graphbase.exchange.GraphReading;
import org.graphbase.exchange.ImportOptions;
import org.graphbase.format.Format;
import org.graphbase.graph.Graph;
import org.graphbase.io.Source;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.support.Progress;
import org.graphbase.text.Problem;
import org.jspecify.annotations.Nullable;

/** A file that is to be read as a graph. This settles its compression and its format. */
@Internal
public final class GraphSource {
  private static final int SAMPLE_BYTES = 1 << 16;

  private final Source source;

  private GraphSource(Source source) {
    this.source = source;
  }

  /** The file, or its content if it is compressed with gzip. */
  public static GraphSource of(Source file) throws IOException {
    return new GraphSource(file.unpacked());
  }

  /**
   * Whether this is a .gb file. An option decides. Otherwise a header does, whatever the name is;
   * and if the name tells no format, so does any line that only a .gb file has.
   *
   * @param given the format that the user named, or null
   */
  public boolean isGraphBase(String name, @Nullable FileFormat given) throws IOException {
    FileFormat told = given != null ? given : FileFormat.ofFile(name);
    if (given != null || FileFormat.GB.equals(told)) {
      return FileFormat.GB.equals(told);
    }
    String start = "\n" + new String(source.start(SAMPLE_BYTES), ISO_8859_1).replace("\0", "");
    return start.contains("\n" + Format.HEADER_START)
        || (told == null
            && (start.isBlank()
                || start.contains("* GraphBase")
                || start.contains("\n" + Format.VERTICES)
                || start.contains("\n" + Format.ARCS)));
  }

  /**
   * Reads a file in any format.
   *
   * @param name the file's name without its folder, or "" if it has none
   * @param all whether to read each graph of a file that has several, or the first with a note
   */
  public Iterator<GraphReading> read(
      String name,
      @Nullable FileFormat given,
      ImportOptions options,
      boolean all,
      Progress progress)
      throws IOException {
    if (isGraphBase(name, given)) {
      Graph first = restore();
      List<byte[]> later = laterGraphs(first);
      return all
          ? inTurn(first, later)
          : List.of(GraphReading.restored(first, 1 + later.size())).iterator();
    }
    GraphFormat format = given != null ? given.exchange() : GraphFormat.ofFile(name);
    return Exchange.readings(
        source.bytes(),
        format,
        name.isEmpty() ? options : options.withFileName(name),
        all,
        progress);
  }

  /**
   * Restores a .gb file, with its comments and all that follows its checksum line.
   *
   * @throws InvalidTextException if there is an error, or the checksum is wrong
   */
  public Graph restore() throws IOException {
    try {
      return new GraphInput(source).restore().whole();
    } catch (InvalidFileException e) {
      throw new InvalidTextException(e);
    }
  }

  /** The text of a .gb file; of a large file of another kind, only its start. */
  public GraphText text() throws IOException {
    return new GraphText(new GraphInput(source).document());
  }

  /** The problems of a .gb file. */
  List<GraphText.Finding> check() throws IOException {
    Optional<List<Problem>> quick = new GraphInput(source).quickProblems();
    return quick.isEmpty()
        ? text().check()
        : quick.get().stream()
            .map(problem -> GraphText.Finding.of(problem, problem.span().start().column() + 1))
            .toList();
  }

  /** The files that follow the first graph's checksum line, as {@code cat} joins them. */
  private static List<byte[]> laterGraphs(Graph first) {
    String trailer = new String(first.freeText().trailer(), ISO_8859_1);
    return Arrays.stream(trailer.split("(?md)^(?=" + Pattern.quote(Format.HEADER_START) + ")"))
        .filter(
            part -> part.startsWith(Format.HEADER_START) && part.contains("\n" + Format.VERTICES))
        .map(part -> part.getBytes(ISO_8859_1))
        .toList();
  }

  private static Iterator<GraphReading> inTurn(Graph first, List<byte[]> later) {
    return IntStream.rangeClosed(0, later.size())
        .mapToObj(
            index ->
                GraphReading.restored(
                    index == 0 ? first : restoreLater(later.get(index - 1), index + 1), 1))
        .iterator();
  }

  private static Graph restoreLater(byte[] file, int number) {
    try {
      return new GraphInput(Source.of(file)).restore().whole();
    } catch (IOException | GraphBaseException e) {
      throw new GraphBaseException(
          "In graph " + number + ", counted from its header: " + e.getMessage(), e);
    }
  }
}
