package org.graphbase.exchange;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What a file does not say about itself. Each {@code with} method returns a changed copy. */
public final class ImportOptions {
  /** Edge lists are undirected, headers and encodings are detected, and names become ASCII. */
  public static final ImportOptions DEFAULT = new ImportOptions(null, false, null, null, false);

  final @Nullable String id;
  final boolean directed;
  final @Nullable Boolean header;
  final @Nullable Charset encoding;
  final boolean unicode;

  private ImportOptions(
      @Nullable String id,
      boolean directed,
      @Nullable Boolean header,
      @Nullable Charset encoding,
      boolean unicode) {
    this.id = id;
    this.directed = directed;
    this.header = header;
    this.encoding = encoding;
    this.unicode = unicode;
  }

  /** Takes the graph's id from a file's name, less its extension, if the content gives none. */
  public ImportOptions withFileName(String name) {
    String stem =
        name.substring(0, name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length());
    return new ImportOptions(stem, directed, header, encoding, unicode);
  }

  /** Whether each row of an edge list is one arc. Other formats state their own direction. */
  public ImportOptions withDirected(boolean directed) {
    return new ImportOptions(id, directed, header, encoding, unicode);
  }

  /** Whether the first row of an edge list names its columns; null to detect that. */
  public ImportOptions withHeader(@Nullable Boolean header) {
    return new ImportOptions(id, directed, header, encoding, unicode);
  }

  /** The encoding of a file that has no byte-order mark; null to detect it. */
  public ImportOptions withEncoding(@Nullable Charset encoding) {
    return new ImportOptions(id, directed, header, encoding, unicode);
  }

  /** Whether to keep characters that the C library reads but cannot save, such as accents. */
  public ImportOptions withUnicode(boolean unicode) {
    return new ImportOptions(id, directed, header, encoding, unicode);
  }
}
