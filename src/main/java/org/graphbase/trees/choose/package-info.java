/** Chooses one spanning tree: at random, or a shortest one. */
@Internal
package org.graphbase.trees.choose;

import org.graphbase.support.Internal;
