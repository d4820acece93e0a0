package org.graphbase.exchange.common;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values inside an {@code ImportOptions}, which documents them. They are a class of their own
 * so that the readers need not depend on that package.
 */
public final class ImportSettings {
  public @Nullable String fileName;
  public boolean directed;
  public boolean undirected;
  public boolean parallel;
  public @Nullable Boolean header;
  public @Nullable Charset encoding;
  public boolean unicode;
  public BigDecimal scale = BigDecimal.ONE;
  public @Nullable String lengthFrom;
  public FieldNames fields = FieldNames.NONE;
  public byte @Nullable [] vertexTable;

  public ImportSettings copy() {
    ImportSettings copy = new ImportSettings();
    copy.fileName = fileName;
    copy.directed = directed;
    copy.undirected = undirected;
    copy.parallel = parallel;
    copy.header = header;
    copy.encoding = encoding;
    copy.unicode = unicode;
    copy.scale = scale;
    copy.lengthFrom = lengthFrom;
    copy.fields = fields;
    copy.vertexTable = vertexTable;
    return copy;
  }

  /** The values, in a list that is equal to that of the same settings. */
  public List<@Nullable Object> values() {
    return Arrays.asList(
        fileName,
        directed,
        undirected,
        parallel,
        header,
        encoding,
        unicode,
        scale.stripTrailingZeros(),
        lengthFrom,
        fields,
        vertexTable == null ? null : ByteBuffer.wrap(vertexTable));
  }
}
