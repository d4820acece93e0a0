/** The method for graphs without symmetry: find a large divisor of the count by p-adic lifting. */
@Internal
package org.graphbase.trees.count.lifting;

import org.graphbase.support.Internal;
