package org.graphbase.format;

import org.graphbase.graph.RecordKind;

/**
 * A reference past the last record of its kind.
 *
 * @param line counted from 0
 * @param column the offset of its letter in that line
 */
public record StrayReference(RecordKind target, long number, int line, int column) {}
