package org.graphbase.ide;

import java.util.List;
import org.graphbase.text.Span;

/**
 * One part of a file.
 *
 * @param selection the part of the span that names it
 */
public record OutlineItem(
    String name,
    ItemKind kind,
    Span span,
    Span selection,
    String detail,
    List<OutlineItem> children) {}
