/** The dense matrix of one front, modulo a prime or in floating point. */
@Internal
package org.graphbase.trees.count.matrix;

import org.graphbase.support.Internal;
