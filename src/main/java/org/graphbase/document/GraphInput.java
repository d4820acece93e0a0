package org.graphbase.document;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.check.Report;
import org.graphbase.document.diagnostics.NotGraphBase;
import org.graphbase.format.FormatException;
import org.graphbase.format.GraphFile;
import org.graphbase.format.GraphReader;
import org.graphbase.io.Source;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Memory;
import org.graphbase.text.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A file that is to be read once, not edited. The strict reader goes first, and the slower document
 * model is called in only when there is something to explain.
 */
public final class GraphInput {
  /** This many bytes at the start of a file are enough to tell that it is not a .gb file. */
  private static final int SAMPLE_BYTES = 1 << 20;

  /** A document takes at least this many times its file's size. */
  private static final int MEMORY_FACTOR = 2;

  private final Source source;

  /** Takes a file, or its content if it is compressed with gzip. */
  public GraphInput(Source file) throws IOException {
    source = file.unpacked();
  }

  /**
   * Restores the graph.
   *
   * @throws InvalidFileException if there is an error, or the checksum is wrong
   */
  public GraphFile restore() throws IOException {
    GraphFile sealed = readSealed();
    if (sealed != null) {
      return sealed;
    }
    document().requireNoErrors();
    throw new GraphBaseException("The file changed while it was being read.");
  }

  /** The problems, if they can be told without the document, which is much quicker. */
  public Optional<List<Problem>> quickProblems() throws IOException {
    boolean large = source.size() > Text.LARGE_BYTES;
    GraphReader.Result result = read(large ? Report.MAX_LISTED : 0);
    return result == null ? Optional.empty() : QuickCheck.of(result, large);
  }

  /** The file as a document; of a large file of another kind, only its start. */
  public Document document() throws IOException {
    if (source.size() > SAMPLE_BYTES) {
      try (InputStream in = source.open()) {
        Document start = Document.of(in.readNBytes(SAMPLE_BYTES));
        if (!start.layout().isGraphBase()
            && start.localReport().problems().get(0).kind() == NotGraphBase.KIND) {
          return start;
        }
      }
      Memory.require(MEMORY_FACTOR * source.size(), "Looking for the mistakes in this file");
    }
    try (InputStream in = source.open()) {
      return Document.read(in);
    }
  }

  private @Nullable GraphFile readSealed() throws IOException {
    GraphReader.Result result = read(0);
    return result != null && result.sealed() ? result.file() : null;
  }

  private GraphReader.@Nullable Result read(int maxStrays) throws IOException {
    try (InputStream in = source.open()) {
      return GraphReader.read(in, source.size(), maxStrays);
    } catch (FormatException fault) {
      return null;
    }
  }
}
