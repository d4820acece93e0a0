package org.graphbase.document.syntax;

import java.util.Arrays;
import org.graphbase.document.buffer.Chunk;

/**
 * All that a chunk must know of the rest of its file in order to split itself into records.
 *
 * @param sections counted from the chunk's first line
 * @param fieldCounts how many fields the header gives each kind of record, in the order of {@link
 *     RecordKind}
 * @param large whether the file has over 1 MB, so that a {@link PlainRecord} skips the grammar
 */
public record ChunkContext(Sections sections, int[] fieldCounts, boolean large) {
  public boolean sameFor(Chunk chunk, ChunkContext other) {
    return sections.equals(other.sections)
        && large == other.large
        && (!chunk.hasOpenLine || Arrays.equals(fieldCounts, other.fieldCounts));
  }
}
