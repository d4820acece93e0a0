/** The order in which a piece's members are eliminated, as a tree of dense fronts. */
@Internal
package org.graphbase.trees.count.order;

import org.graphbase.support.Internal;
