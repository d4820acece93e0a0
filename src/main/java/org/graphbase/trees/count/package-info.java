/**
 * Kirchhoff's determinant, exactly. {@code Pieces} splits the graph, {@code MinimumDegree} and
 * {@code Fronts} lay out the elimination of each piece, and {@code EliminationPlan} shares it
 * between {@code ExactElimination} and {@code ModularElimination}. docs/counting.md tells why the
 * result is exact.
 */
@Internal
package org.graphbase.trees.count;

import org.graphbase.support.Internal;
