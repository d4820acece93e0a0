package org.graphbase.ide;

import org.graphbase.text.Edit;
import org.jspecify.annotations.Nullable;

/**
 * One completion.
 *
 * @param filter what the editor should match the typed text with, in a list that is already chosen
 *     and ordered; null to leave both to the editor
 */
public record Suggestion(
    String label, String detail, ItemKind kind, Edit edit, @Nullable String filter) {}
