package org.graphbase.document.buffer;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.diagnostics.ChunkFindings;
import org.graphbase.document.index.Summary;
import org.graphbase.document.syntax.Marker;
import org.graphbase.format.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * Some hundreds of whole lines that no record reaches out of. Versions of a document share the
 * chunks that an edit left alone, and with them all that was worked out about those chunks.
 */
public final class Chunk {
  public final byte[] bytes;
  public final int lineEnds;
  final long checksum;
  final long checksumWeight;
  public final List<Marker> markers = new ArrayList<>(0);

  /** The first line that ends with a carriage return, or -1. */
  public final int firstReturn;

  public final boolean hasBlankOrLongLine;

  /**
   * Whether a line ends with a comma. Only then does the split into records depend on the header.
   */
  public final boolean hasOpenLine;

  // The latest results, each with the circumstances that it holds for. Threads may race to set
  // them.
  public volatile @Nullable Summary summary;
  public volatile @Nullable ChunkFindings findings;

  Chunk(byte[] bytes) {
    this.bytes = bytes;
    Checksum sum = new Checksum();
    int ends = 0;
    int returnLine = -1;
    boolean misshapen = false;
    boolean open = false;
    boolean inString = false;
    for (Lines line = new Lines(bytes); line.advance(); ) {
      sum.addLine(bytes, line.start, line.end);
      ends += line.isTerminated() ? 1 : 0;
      if (returnLine < 0 && line.isTerminated() && bytes[line.rawEnd] == '\r') {
        returnLine = line.number;
      }
      misshapen |= line.isBlank() || line.isTooLong();
      open |= line.endsWith(',');
      Marker marker = inString ? null : Marker.of(line);
      if (marker != null) {
        markers.add(marker);
      }
      inString =
          line.endsWith('\\') && (inString || !line.isComment()) && inString != line.hasOddQuotes();
    }
    lineEnds = ends;
    checksum = sum.value();
    checksumWeight = sum.weight();
    firstReturn = returnLine;
    hasBlankOrLongLine = misshapen;
    hasOpenLine = open;
  }
}
