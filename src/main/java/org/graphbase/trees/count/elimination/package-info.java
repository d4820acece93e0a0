/** Multifrontal elimination of a sparse matrix, over the integers and modulo primes. */
@Internal
package org.graphbase.trees.count.elimination;

import org.graphbase.support.Internal;
