package org.graphbase.document;

import java.util.Arrays;

/**
 * All that a chunk must know of the rest of its file in order to split itself into records.
 *
 * @param sections counted from the chunk's first line
 * @param fieldCounts how many fields the header gives each kind of record, in the order of {@link
 *     RecordKind}
 */
record Context(Sections sections, int[] fieldCounts) {
  boolean sameFor(Chunk chunk, Context other) {
    return sections.sameAs(other.sections)
        && (!chunk.hasOpenLine || Arrays.equals(fieldCounts, other.fieldCounts));
  }
}
