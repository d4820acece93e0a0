/**
 * Lists spanning trees by the method of Knuth's GRAYSPSPAN, after Malcolm Smith. {@code Edges}
 * numbers the edges. {@code Search} shrinks and deletes the edges of a {@code Skeleton}, which
 * {@code Reduction} folds into series-parallel {@code Bonds} until one vertex is left; {@code
 * Sweep} then runs through the trees of those bonds. docs/listing.md has the method in full.
 *
 * <p>The order of every list here decides the order of the trees, and that order is a promise.
 */
@Internal
package org.graphbase.trees.gray;

import org.graphbase.support.Internal;
