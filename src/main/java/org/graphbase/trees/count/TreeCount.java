package org.graphbase.trees.count;

import java.math.BigInteger;
import org.graphbase.support.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A number of spanning trees.
 *
 * @param reason if the number is 0, a sentence that says why
 */
@Internal
public record TreeCount(BigInteger value, @Nullable String reason) {}
