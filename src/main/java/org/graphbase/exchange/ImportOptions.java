package org.graphbase.exchange;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import org.graphbase.exchange.common.FieldNames;
import org.graphbase.exchange.common.ImportSettings;
import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/** What a file does not say about itself. Each {@code with} method returns a changed copy. */
public final class ImportOptions {
  /** Edge lists are undirected, headers and encodings are detected, and names become ASCII. */
  public static final ImportOptions DEFAULT = new ImportOptions(new ImportSettings());

  private static final int MAX_SCALE_DIGITS = 30;

  final ImportSettings settings;

  private ImportOptions(ImportSettings settings) {
    this.settings = settings;
  }

  /** Takes the graph's id from a file's name, less its extension, if the content gives none. */
  public ImportOptions withFileName(String name) {
    ImportSettings copy = settings.copy();
    copy.fileName = name;
    return new ImportOptions(copy);
  }

  /**
   * Whether each entry of an edge list or an adjacency list is one arc, whatever the file says.
   * Other formats state their own direction.
   */
  public ImportOptions withDirected(boolean directed) {
    ImportSettings copy = settings.copy();
    copy.directed = directed;
    copy.undirected &= !directed;
    return new ImportOptions(copy);
  }

  /** Whether to make an edge of every arc, and one edge of two opposite arcs of one length. */
  public ImportOptions withUndirected(boolean undirected) {
    ImportSettings copy = settings.copy();
    copy.undirected = undirected;
    copy.directed &= !undirected;
    return new ImportOptions(copy);
  }

  /** Whether an edge that is listed both ways is two edges. */
  public ImportOptions withParallel(boolean parallel) {
    ImportSettings copy = settings.copy();
    copy.parallel = parallel;
    return new ImportOptions(copy);
  }

  /** Whether the first row of a table names its columns, or holds counts; null to detect that. */
  public ImportOptions withHeader(@Nullable Boolean header) {
    ImportSettings copy = settings.copy();
    copy.header = header;
    return new ImportOptions(copy);
  }

  /** The encoding of a file that has no byte-order mark; null to detect it. */
  public ImportOptions withEncoding(@Nullable Charset encoding) {
    ImportSettings copy = settings.copy();
    copy.encoding = encoding;
    return new ImportOptions(copy);
  }

  /** Whether to keep characters that the C library reads but cannot save, such as accents. */
  public ImportOptions withUnicode(boolean unicode) {
    ImportSettings copy = settings.copy();
    copy.unicode = unicode;
    return new ImportOptions(copy);
  }

  /**
   * Multiplies each weight by a number before it is rounded to a length.
   *
   * @throws GraphBaseException unless the number is positive and has at most 30 digits
   */
  public ImportOptions withScale(BigDecimal scale) {
    if (scale.signum() <= 0
        || scale.precision() > MAX_SCALE_DIGITS
        || Math.abs((long) scale.scale()) > MAX_SCALE_DIGITS) {
      throw new GraphBaseException(
          "The scale must be a positive number, such as 1000, of at most "
              + MAX_SCALE_DIGITS
              + " digits.");
    }
    ImportSettings copy = settings.copy();
    copy.scale = scale;
    return new ImportOptions(copy);
  }

  /** Takes the lengths from an attribute, or a column by its name or number; "none" makes all 1. */
  public ImportOptions withLengthsFrom(@Nullable String attribute) {
    ImportSettings copy = settings.copy();
    copy.lengthFrom = attribute;
    return new ImportOptions(copy);
  }

  /**
   * Fills utility fields from attributes, by a list such as {@code u=people,a=year,country}. An
   * attribute without a field takes any that is free.
   *
   * @throws GraphBaseException if the list is malformed
   */
  public ImportOptions withFields(String list) {
    ImportSettings copy = settings.copy();
    copy.fields = FieldNames.parse(list);
    return new ImportOptions(copy);
  }

  /**
   * Gives an edge list or an adjacency list the content of a table that has a row for each vertex.
   */
  public ImportOptions withVertexTable(byte[] table) {
    ImportSettings copy = settings.copy();
    copy.vertexTable = table.clone();
    return new ImportOptions(copy);
  }

  /** Options are equal if all their choices are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ImportOptions that && settings.values().equals(that.settings.values());
  }

  @Override
  public int hashCode() {
    return settings.values().hashCode();
  }
}
