package org.graphbase.document;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphbase.format.FormatException;
import org.graphbase.format.GraphFile;
import org.graphbase.format.GraphReader;
import org.graphbase.graph.Graph;
import org.graphbase.graph.ListAudit;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Memory;
import org.graphbase.support.Words;
import org.jspecify.annotations.Nullable;

/**
 * A file that is to be read once, not edited. The strict reader goes first, and the slower document
 * model is called in only when there is something to explain.
 */
public final class Source {
  /** So much of a file is enough to tell that it is of another kind. */
  private static final int SAMPLE_BYTES = 1 << 20;

  /** A document takes about this many times its file's size while it is being built. */
  private static final int MEMORY_FACTOR = 3;

  private final @Nullable File file;
  private final byte[] bytes;
  private final long size;

  private Source(@Nullable File file, byte[] bytes, long size) {
    if (size > Document.MAX_BYTES) {
      throw new GraphBaseException(
          "The file is larger than the limit of " + Words.count(Document.MAX_BYTES, "byte") + ".");
    }
    this.file = file;
    this.bytes = bytes;
    this.size = size;
  }

  public static Source of(Path path) throws IOException {
    if (path.getFileSystem() == FileSystems.getDefault()) {
      File file = path.toFile();
      if (file.isFile() && file.canRead()) {
        return new Source(file, new byte[0], file.length());
      }
    }
    try (InputStream in = Files.newInputStream(path)) {
      return of(in);
    }
  }

  public static Source of(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Document.MAX_BYTES + 1);
    return new Source(null, bytes, bytes.length);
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
    Document document = document();
    document.requireRestorable();
    for (Problem problem : document.localReport().problems()) {
      if (problem.code() == Code.CHECKSUM) {
        throw new InvalidFileException(document, problem);
      }
    }
    throw new GraphBaseException("The file changed while it was being read.");
  }

  /**
   * Whether there is surely no problem to report. This is much quicker than asking the document.
   */
  public boolean isFlawless() throws IOException {
    GraphReader.Result result = read();
    if (result == null || !result.regular()) {
      return false;
    }
    Graph graph = result.file().graph();
    return ListAudit.passes(graph, graph.n(), graph.m());
  }

  /** The file as a document; of a large file of another kind, only its start. */
  public Document document() throws IOException {
    if (size > SAMPLE_BYTES) {
      try (InputStream in = open()) {
        Document start = Document.of(in.readNBytes(SAMPLE_BYTES));
        if (!start.layout().isGraphBase()
            && start.localReport().problems().get(0).code() == Code.NOT_GRAPHBASE) {
          return start;
        }
      }
      Memory.require(MEMORY_FACTOR * size, "Looking for the mistakes in this file");
    }
    return Document.of(bytes());
  }

  /** The whole content. */
  public byte[] bytes() throws IOException {
    if (file == null) {
      return bytes;
    }
    try (InputStream in = open()) {
      return in.readAllBytes();
    }
  }

  private @Nullable GraphFile readSealed() throws IOException {
    GraphReader.Result result = read();
    return result != null && result.sealed() ? result.file() : null;
  }

  private GraphReader.@Nullable Result read() throws IOException {
    try (InputStream in = open()) {
      return GraphReader.read(in, size);
    } catch (FormatException fault) {
      return null;
    }
  }

  private InputStream open() throws IOException {
    return file == null ? new ByteArrayInputStream(bytes) : new FileInputStream(file);
  }
}
