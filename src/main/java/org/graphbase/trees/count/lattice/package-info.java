/** The method for lattices: shrink the matrix without dividing, then take a dense determinant. */
@Internal
package org.graphbase.trees.count.lattice;

import org.graphbase.support.Internal;
