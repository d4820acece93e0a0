/**
 * Kirchhoff's determinant. {@code MinimumDegree}, {@code Fronts} and {@code EliminationPlan} lay
 * out the elimination of a piece. {@code Elimination} follows that plan in floating point or modulo
 * a prime, and {@code Determinant} chooses among the ways to an exact count. docs/counting.md tells
 * why the result is exact.
 */
@Internal
package org.graphbase.trees.count;

import org.graphbase.support.Internal;
