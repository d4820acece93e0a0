package org.graphbase.ide;

import java.util.List;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A fix as an editor offers it.
 *
 * @param problems those that it is for; at least one
 * @param edits null if they are too slow to work out before the user has chosen the fix
 */
public record QuickFix(
    String title, List<Problem> problems, boolean preferred, @Nullable List<Edit> edits) {}
