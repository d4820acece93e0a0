/** Multiplies many factors, and spells the product in decimal. */
@Internal
package org.graphbase.trees.count.digits;

import org.graphbase.support.Internal;
